/* Prints the distortion at Santa Fe, and draws plate.pdf. */
#include <canevas.h>
#include <stdio.h>

int main(void)
{
    const char *spec = "laea lat_0=-35 lon_0=-60", *path = "plate.pdf";
    cnv_error error = {CNV_FAILED, "out of memory"};

    cnv_projection *projection = cnv_projection_create(spec, &error);
    cnv_distortion distortion;
    if (projection && cnv_projection_distortion(projection, -60.7, -31.6, &distortion) == CNV_OK)
        printf("h = %.6f, k = %.6f\n", distortion.h, distortion.k);
    cnv_projection_destroy(projection);

    cnv_plate *plate = cnv_plate_create(NULL, NULL);
    const int drawn = plate && cnv_plate_set(plate, "projection", spec, &error) == CNV_OK &&
                      cnv_plate_set(plate, "tissot", "yes", &error) == CNV_OK &&
                      cnv_plate_save(plate, &path, 1, &error) == CNV_OK;
    cnv_plate_destroy(plate);
    if (!drawn)
        fprintf(stderr, "%s\n", error.message);
    return !drawn;
}
