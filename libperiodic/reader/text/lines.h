/* Walking through a text line by line, and failing at a line. */
#ifndef LP_READER_TEXT_LINES_H
#define LP_READER_TEXT_LINES_H

#include "core/status.h"
#include "reader/text/span.h"

/* Searches of a header stay within these, so that no file can make them slow. */
enum {
    LP_MAX_HEADER_LINES = 1000,
    LP_MAX_HEADER_LINE_SIZE = 8000
};

/* How CSV writes a missing value that has a line to itself, so that it is not a blank row. */
#define LP_EMPTY_CELL "\"\""

/* A place in a text. Copy it to look ahead. */
typedef struct {
    const char *format; /* its name, for messages */
    lp_span line;       /* the present line, without blanks or separators at its end */
    size_t number;      /* of that line, from 1 */
    lp_span rest;
} lp_lines;

/* The place before the first line. */
lp_lines lp_lines_of(lp_span text);

/* Moves to the next line that holds more than blanks and separators. False at the end. */
bool lp_next_line(lp_lines *lines);

/* Moves to the next line of a header that contains `words`, or returns false and stays. */
bool lp_find_line(lp_lines *lines, const char *words);

/* The same, giving what follows the words on that line. It is empty if there is no such line. */
lp_span lp_header_value(lp_lines lines, const char *words);

/* A line that starts with a comment mark, and is not a spreadsheet's error such as #N/A. */
bool lp_is_comment(lp_span line);
lp_span lp_without_comment_mark(lp_span line);

/* Records "<format>, line <number>: <cause>" and is PERIODIC_INVALID_FILE. */
#define LP_BAD_FILE(format, number, ...)                                                           \
    (lp_set_file_error(format, number, __VA_ARGS__), PERIODIC_INVALID_FILE)
#define LP_BAD_LINE(lines, ...) LP_BAD_FILE((lines)->format, (lines)->number, __VA_ARGS__)

LP_PRINTF(3) void lp_set_file_error(const char *format, size_t number, const char *cause, ...);

#endif
