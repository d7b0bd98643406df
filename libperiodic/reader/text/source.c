#include "reader/text/source.h"

#include "core/validate.h"
#include "reader/text/decode.h"
#include "reader/text/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_MEBIBYTES = 128
};

static periodic_status check_size(uintmax_t size)
{
    if (size > (uintmax_t)MAX_MEBIBYTES << 20)
        return LP_FAIL(PERIODIC_TOO_LARGE, "the file has %ju bytes, but the limit is %d MiB", size,
                       MAX_MEBIBYTES);
    return PERIODIC_OK;
}

/* Quotes the end of a long path, which holds the file's name. */
static periodic_status cannot_open(const char *path, const char *cause)
{
    const size_t longest = 56;
    lp_span shown = lp_span_of(path);
    const bool cut = lp_span_size(shown) > longest;
    if (cut)
        shown.start = shown.end - longest;
    return LP_FAIL(PERIODIC_CANNOT_OPEN, "cannot read \"%s%s\": %s", cut ? "..." : "",
                   lp_quote(shown).text, cause);
}

/* strerror would answer in the host's language and encoding. */
static const char *describe(int error)
{
    if (error == ENOENT || error == ENOTDIR)
        return "there is no such file";
    if (error == EACCES || error == EPERM)
        return "permission is denied";
    return error == EMFILE || error == ENFILE ? "too many files are open" : "the system refused";
}

static periodic_status read_all(lp_arena *arena, const char *path, int file, lp_span *bytes)
{
    struct stat facts;
    if (fstat(file, &facts) != 0)
        return cannot_open(path, describe(errno));
    if (!S_ISREG(facts.st_mode))
        return cannot_open(path, S_ISDIR(facts.st_mode) ? "it is a directory"
                                                        : "it is not a regular file");
    LP_TRY(check_size((uintmax_t)facts.st_size));
    const size_t size = (size_t)facts.st_size;
    char *buffer = LP_NEW(arena, char, size);
    LP_CHECK_ARENA(arena);
    size_t filled = 0;
    while (filled < size) {
        const ssize_t added = read(file, buffer + filled, size - filled);
        if (added == 0)
            break;
        if (added > 0)
            filled += (size_t)added;
        else if (errno != EINTR)
            return cannot_open(path, describe(errno));
    }
    *bytes = (lp_span){buffer, buffer + filled};
    return PERIODIC_OK;
}

periodic_status lp_text_from_path(lp_arena *arena, const char *path, lp_span *text)
{
    lp_clear_warnings();
    LP_REQUIRE(path);
    /* Without O_NONBLOCK, opening a pipe would wait for a writer. */
    const int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (file < 0)
        return cannot_open(path, describe(errno));
    lp_span bytes = lp_span_of("");
    const periodic_status status = read_all(arena, path, file, &bytes);
    (void)close(file);
    LP_TRY(status);
    return lp_decode(arena, bytes, text);
}

periodic_status lp_text_from_memory(lp_arena *arena, size_t size, const char *bytes, lp_span *text)
{
    lp_clear_warnings();
    LP_REQUIRE(bytes);
    LP_TRY(check_size(size));
    return lp_decode(arena, (lp_span){bytes, bytes + size}, text);
}
