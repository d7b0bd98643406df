#include "reader/text/unicode.h"

#include <string.h>

bool lp_take_character(lp_span *text, uint32_t *character)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)*text->start++;
    *character = lead;
    if (lead < 0x80)
        return true;
    const size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || lp_span_size(*text) < more)
        return false;
    uint32_t value = lead & (0x3FU >> more);
    for (size_t i = 0; i < more; i++) {
        const unsigned char next = (unsigned char)text->start[i];
        if ((next & 0xC0) != 0x80)
            return false;
        value = value << 6 | (next & 0x3FU);
    }
    if (value < least[more] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return false;
    text->start += more;
    *character = value;
    return true;
}

char *lp_put_character(char *out, uint32_t character)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    *out++ = (char)(lead[more] | character >> 6 * more);
    while (more-- > 0)
        *out++ = (char)(0x80 | (character >> 6 * more & 0x3F));
    return out;
}

uint32_t lp_plain_character(uint32_t character)
{
    static const struct {
        uint32_t first, last, plain;
    } forms[] = {
        {0x0B, 0x0C, ' '},      /* page breaks */
        {0x1A, 0x1A, ' '},      /* Ctrl-Z, which ends DOS files */
        {0xA0, 0xA0, ' '},      /* no-break space */
        {0xB2, 0xB2, '2'},      /* superscript */
        {0xB3, 0xB3, '3'},      /* superscript */
        {0xB5, 0xB5, 0x3BC},    /* micro sign, for mu */
        {0xB7, 0xB7, '*'},      /* middle dot */
        {0xB9, 0xB9, '1'},      /* superscript */
        {0x2000, 0x200B, ' '},  /* spaces of many widths */
        {0x2010, 0x2015, '-'},  /* dashes */
        {0x2018, 0x2019, '\''}, /* curly quotes */
        {0x201C, 0x201D, '"'},  /* curly quotes */
        {0x2028, 0x202F, ' '},  /* marks of layout and direction */
        {0x207B, 0x207B, '-'},  /* superscript */
        {0x2212, 0x2212, '-'},  /* minus sign */
        {0x22C5, 0x22C5, '*'},  /* dot operator */
        {0x3000, 0x3000, ' '},  /* ideographic space */
        {0x3010, 0x3010, '['},  /* Chinese bracket */
        {0x3011, 0x3011, ']'},  /* Chinese bracket */
        {0xFEFF, 0xFEFF, ' '},  /* a byte-order mark where files were joined */
    };
    if ((character >= ' ' && character <= '~') || character == '\t' || character == '\n')
        return character;
    if (character >= 0xFF01 && character <= 0xFF5E) /* full-width ASCII */
        return character - 0xFF01 + '!';
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++)
        if (character >= forms[i].first && character <= forms[i].last)
            return forms[i].plain;
    return character < 0xA0 ? LP_UNKNOWN_CHARACTER : character;
}

lp_quoted lp_quote(lp_span span)
{
    static const char ellipsis[] = "...";
    lp_quoted quoted = {{0}};
    const char *full = quoted.text + sizeof quoted.text - sizeof ellipsis - LP_MAX_CHARACTER_SIZE;
    char *out = quoted.text;
    span = lp_strip(span, LP_BLANKS);
    while (!lp_is_empty(span) && out <= full) {
        uint32_t character = 0;
        if (!lp_take_character(&span, &character))
            character = LP_UNKNOWN_CHARACTER;
        out = lp_put_character(out, character < ' ' ? ' ' : lp_plain_character(character));
    }
    if (!lp_is_empty(span))
        memcpy(out, ellipsis, sizeof ellipsis);
    return quoted;
}
