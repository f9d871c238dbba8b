/* PNG: Cairo paints a band at a time, and libpng writes it with the resolution. */
#include "output/output.h"
#include "output/painter.h"

#include <png.h>

enum { MOST_PIXELS_A_SIDE = 32767, MOST_MEGAPIXELS = 600, BAND_BYTES = 4 << 20 };

typedef struct {
    const cnv_drawing *drawing;
    double dpi;
    int width, height;
    bool opaque;
    cairo_surface_t *band;
    cnv_painter painter;
    uint8_t *row;
    png_structp png;
    png_infop info;
    cnv_diag *diag;
} writer;

static void collect(png_structp png, png_bytep bytes, size_t count)
{
    cnv_text_append(png_get_io_ptr(png), bytes, count);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void on_error(png_structp png, png_const_charp message)
{
    cnv_diag_set(png_get_error_ptr(png), CNV_FAULT_WORK, "libpng could not write the image: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    cnv_warn(png_get_error_ptr(png), "libpng: %s", message);
}

/* Cairo's pixels are words with the colour multiplied by the alpha. */
static void unpack_row(const uint32_t *pixels, int width, bool opaque, uint8_t *row)
{
    for (int x = 0; x < width; x++) {
        const uint32_t pixel = pixels[x], alpha = pixel >> 24;
        for (int shift = 16; shift >= 0; shift -= 8) {
            const uint32_t value = pixel >> shift & 0xFF;
            *row++ = (uint8_t)(opaque || !alpha ? value : (value * 255 + alpha / 2) / alpha);
        }
        if (!opaque)
            *row++ = (uint8_t)alpha;
    }
}

static bool write_bands(writer *w)
{
    const double pixels_per_mm = w->dpi / 25.4;
    const int band_height = cairo_image_surface_get_height(w->band);
    const size_t stride = (size_t)cairo_image_surface_get_stride(w->band);
    for (int top = 0; top < w->height; top += band_height) {
        const cnv_box visible_mm = {{0, top / pixels_per_mm},
                                    {w->width / pixels_per_mm, (top + band_height) / pixels_per_mm}};
        if (!cnv_paint(&w->painter, w->drawing, w->band, pixels_per_mm, visible_mm, w->diag))
            return false;
        cairo_surface_flush(w->band);
        for (int y = 0; y < band_height && top + y < w->height; y++) {
            unpack_row(
                (const uint32_t *)(const void *)(cairo_image_surface_get_data(w->band) + (size_t)y * stride),
                w->width, w->opaque, w->row);
            png_write_row(w->png, w->row);
        }
    }
    return true;
}

static bool write_image(writer *w, cnv_text *out)
{
    if (setjmp(png_jmpbuf(w->png)))
        return false;
    png_set_write_fn(w->png, out, collect, flush_nothing);
    png_set_IHDR(w->png, w->info, (png_uint_32)w->width, (png_uint_32)w->height, 8,
                 w->opaque ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGBA, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    const png_uint_32 pixels_per_metre = (png_uint_32)lround(w->dpi / 0.0254);
    png_set_pHYs(w->png, w->info, pixels_per_metre, pixels_per_metre, PNG_RESOLUTION_METER);
    char key[] = "Title";
    png_text title = {.compression = PNG_ITXT_COMPRESSION_NONE, .key = key, .text = w->drawing->title.items};
    png_set_text(w->png, w->info, &title, 1);
    png_set_filter(w->png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_set_compression_level(w->png, 2);
    png_write_info(w->png, w->info);
    if (!write_bands(w))
        return false;
    png_write_end(w->png, NULL);
    return true;
}

bool cnv_write_png(const cnv_drawing *drawing, double dpi, cnv_text *out, cnv_diag *diag)
{
    const double width = cnv_max(1, round(drawing->page_mm.x * dpi / 25.4)),
                 height = cnv_max(1, round(drawing->page_mm.y * dpi / 25.4));
    if (cnv_max(width, height) > MOST_PIXELS_A_SIDE || width * height > MOST_MEGAPIXELS * 1e6)
        return cnv_reject(diag,
                          "at %g dpi the image is %.0f × %.0f pixels, beyond the limits of %d a side and %d "
                          "million in all; lower --dpi",
                          dpi, width, height, MOST_PIXELS_A_SIDE, MOST_MEGAPIXELS);
    writer w = {drawing, dpi, (int)width, (int)height, drawing->paper.alpha == 255, .diag = diag};
    w.band = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, w.width,
                                        (int)cnv_min(height, BAND_BYTES / (4 * width)));
    w.row = malloc(4 * (size_t)w.width);
    w.png = png_create_write_struct(PNG_LIBPNG_VER_STRING, diag, on_error, on_warning);
    w.info = w.png ? png_create_info_struct(w.png) : NULL;
    const bool ok =
        cnv_cairo_check(cairo_surface_status(w.band), diag) && w.row && w.info && write_image(&w, out);
    png_destroy_write_struct(&w.png, &w.info);
    free(w.row);
    cairo_surface_destroy(w.band);
    cnv_painter_free(&w.painter);
    return ok;
}
