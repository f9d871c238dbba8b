#include "base/quote.h"

#include "base/array.h"
#include "base/digits.h"
#include "base/encoding.h"

#include <math.h>
#include <string.h>

void cnv_json_string(cnv_text *out, const char *string)
{
    cnv_text_add(out, "\"");
    while (*string) {
        const char *start = string;
        const int32_t character = cnv_next_character(&string);
        if (character == '"' || character == '\\')
            cnv_text_printf(out, "\\%c", character);
        else if (character < 0x20)
            cnv_text_printf(out, "\\u%04x", character < 0 ? 0xFFFDU : (unsigned)character);
        else
            cnv_text_append(out, start, (size_t)(string - start));
    }
    cnv_text_add(out, "\"");
}

void cnv_json_number(cnv_text *out, double value)
{
    if (isfinite(value))
        cnv_csv_number(out, value);
    else
        cnv_text_add(out, isnan(value) ? "null" : value > 0 ? "\"Infinity\"" : "\"-Infinity\"");
}

void cnv_csv_string(cnv_text *out, const char *string)
{
    const bool quoted = strpbrk(string, ",\"\r\n") != NULL;
    cnv_text_add(out, quoted ? "\"" : "");
    cnv_text_add(out, *string && strchr("=+-@\t\r", *string) ? "'" : "");
    for (; *string; string++)
        cnv_text_append(out, *string == '"' ? "\"\"" : string, *string == '"' ? 2 : 1);
    cnv_text_add(out, quoted ? "\"" : "");
}

void cnv_csv_number(cnv_text *out, double value)
{
    char digits[CNV_DIGITS_SIZE];
    if (isnan(value))
        cnv_text_add(out, "nan");
    else
        cnv_text_append(out, digits, (size_t)(cnv_put_twelve_digits(digits, value) - digits));
}

void cnv_xml_string(cnv_text *out, const char *string)
{
    while (*string) {
        const char *start = string;
        const int32_t character = cnv_next_character(&string);
        if (character == '<' || character == '>' || character == '&' || character == '"')
            cnv_text_add(out, character == '<'   ? "&lt;"
                              : character == '>' ? "&gt;"
                              : character == '&' ? "&amp;"
                                                 : "&quot;");
        else if (character < 0x20 || character == 0xFFFE || character == 0xFFFF)
            cnv_text_add(out, " "); /* XML has no way to hold these */
        else
            cnv_text_append(out, start, (size_t)(string - start));
    }
}

void cnv_latex_string(cnv_text *out, const char *string)
{
    static const char *const forms[][2] = {{"\\", "\\textbackslash{}"},
                                           {"~", "\\textasciitilde{}"},
                                           {"^", "\\textasciicircum{}"},
                                           {"|", "$|$"},
                                           {"<", "$<$"},
                                           {">", "$>$"},
                                           {"[", "{[}"},
                                           {"°", "$^\\circ$"},
                                           {"′", "$'$"},
                                           {"″", "$''$"},
                                           {"−", "$-$"},
                                           {"–", "--"},
                                           {"²", "$^2$"},
                                           {"√", "$\\surd$"},
                                           {"∓", "$\\mp$"},
                                           {"ω", "$\\omega$"},
                                           {"φ", "$\\varphi$"},
                                           {"λ", "$\\lambda$"},
                                           {"ρ", "$\\rho$"},
                                           {"γ", "$\\gamma$"},
                                           {"π", "$\\pi$"},
                                           {"₀", "$_0$"},
                                           {"₁", "$_1$"},
                                           {"₂", "$_2$"},
                                           {"ₛ", "$_s$"},
                                           {"ⁿ", "$^n$"}};
    if (string[0] == '-' && string[1] >= '0' && string[1] <= '9' && cnv_skip(&string, "-"))
        cnv_text_add(out, "$-$");
    while (*string) {
        size_t form = 0;
        while (form < CNV_COUNT(forms) && !cnv_skip(&string, forms[form][0]))
            form++;
        if (form < CNV_COUNT(forms)) {
            cnv_text_add(out, forms[form][1]);
            continue;
        }
        cnv_text_add(out, strchr("#$%&_{}", *string) ? "\\" : "");
        cnv_text_append(out, string++, 1);
    }
}
