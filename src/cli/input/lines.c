#include "cli/input/lines.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/utf8.h"

enum { END_OF_TEXT = 0x1A /* DOS puts it after the last line */, REPLACEMENT = 0xFFFD };

void lines_open(struct lines *lines, FILE *file)
{
    *lines = (struct lines){.file = file, .text = allocate(LONGEST_LINE + 4, 1)};
}

void lines_close(struct lines *lines) { free(lines->text); }

static bool starts_with(const struct lines *lines, const char *bytes, int count)
{
    return lines->held_count >= count && memcmp(lines->held, bytes, (size_t)count) == 0;
}

/* Without a byte-order mark, a wide encoding shows by the zero bytes of its first character. */
static void detect_encoding(struct lines *lines)
{
    const unsigned char *b = lines->held;
    const int count = lines->held_count = (int)fread(lines->held, 1, 4, lines->file);
    const bool little = starts_with(lines, "\xFF\xFE", 2) || (count >= 2 && b[0] && !b[1]);
    lines->is_big_endian = starts_with(lines, "\xFE\xFF", 2) || (count >= 2 && !b[0]);
    if (count == 4 && (little ? !b[2] && !b[3] : !b[0] && !b[1]))
        lines->unit = 4;
    else
        lines->unit = little || lines->is_big_endian ? 2 : 1;

    if (starts_with(lines, "PK\3\4", 4) || starts_with(lines, "\x1F\x8B", 2))
        lines->problem = "this is a workbook or a compressed file; save or unpack it as text";
}

static int next_byte(struct lines *lines)
{
    return lines->held_used < lines->held_count ? lines->held[lines->held_used++]
                                                : getc_unlocked(lines->file);
}

/* A code unit of a wide encoding. */
static int next_unit(struct lines *lines)
{
    uint32_t code = 0;
    for (int i = 0; i < lines->unit; i++) {
        const int byte = next_byte(lines);
        if (byte == EOF) {
            if (i > 0)
                lines->problem = "the file ends in the middle of a character";
            return EOF;
        }
        code |= (uint32_t)byte << 8 * (lines->is_big_endian ? lines->unit - 1 - i : i);
    }
    return code > 0x10FFFF ? REPLACEMENT : (int)code;
}

/* A character past 16 bits is a pair of surrogates. */
static int next_wide(struct lines *lines)
{
    const int high = next_unit(lines);
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    const int low = high < 0xDC00 ? next_unit(lines) : 0;
    if (low >= 0xDC00 && low <= 0xDFFF)
        return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
    return low == '\n' || low == '\r' ? low : REPLACEMENT;
}

/* Rewrites the text in place, and returns its new end. */
static char *simplify(char *text, const char *end)
{
    static const struct {
        const char *from, *to;
    } plain[] = {
        {"\xEF\xBB\xBF", ""},  /* byte-order mark, also where files were joined */
        {"\xE2\x80\x8B", ""},  /* zero-width space */
        {"\xE2\x88\x92", "-"}, /* minus sign */
        {"\xC2\xA0", " "},     /* no-break space */
        {"\xE2\x80\xAF", " "}, /* narrow no-break space */
        {"\xE2\x88\x9E", "inf"}, {"\xCE\xBD", "nu"},
    };
    char *out = text;
    while (text < end) {
        size_t i = 0;
        while (i < sizeof plain / sizeof *plain &&
               !span_starts_with((struct span){text, end}, plain[i].from))
            i++;
        if (i == sizeof plain / sizeof *plain) {
            *out++ = *text++;
            continue;
        }
        text += strlen(plain[i].from);
        for (const char *to = plain[i].to; *to; to++)
            *out++ = *to;
    }
    return out;
}

/* Copies the printable ASCII that comes next in a file of bytes, and returns what follows it. */
static int copy_plain(struct lines *lines, char **out)
{
    FILE *const file = lines->file;
    char *p = *out, *const limit = lines->text + LONGEST_LINE;
    int c = 0;
    while ((c = getc_unlocked(file)) >= ' ' && c < 0x80 && p < limit)
        *p++ = (char)c;
    lines->after_return &= p == *out;
    *out = p;
    return c;
}

bool lines_next(struct lines *lines, struct span *line)
{
    char *out = lines->text;
    bool is_ascii = true;
    int c = 0;
    if (lines->unit == 0)
        detect_encoding(lines);
    lines->number++;

    while (!lines->problem) {
        if (lines->unit > 1)
            c = next_wide(lines);
        else
            c = lines->held_used < lines->held_count ? next_byte(lines) : copy_plain(lines, &out);
        const bool ends_return = c == '\n' && lines->after_return;
        lines->after_return = c == '\r';
        if (c < ' ') {
            if (ends_return || c == END_OF_TEXT)
                continue;
            if (c == EOF || c == '\n' || c == '\r')
                break;
            if (c == '\0')
                lines->problem = "a zero byte: this is not a text file";
        }
        is_ascii &= c < 0x80;
        if (c >= 0x80 && lines->unit > 1)
            out = utf8_put(out, (uint32_t)c);
        else
            *out++ = (char)c;
        if (out - lines->text > LONGEST_LINE)
            lines->problem = "the line is longer than 1 MiB";
    }
    if (c == EOF && ferror(lines->file))
        lines->problem = strerror(errno);
    *line = (struct span){lines->text, is_ascii ? out : simplify(lines->text, out)};
    return !lines->problem && (c != EOF || out > lines->text);
}
