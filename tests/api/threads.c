/* Draws plates on several threads at once, in a locale with a decimal comma, and compares their bytes with
   those drawn alone. tests/api/installed.sh builds it against the installed library, with ThreadSanitizer. */
#include <canevas.h>
#include <locale.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *spec, *land, *format;
    uint64_t hash;
    cnv_error error;
} job;

static int hash_bytes(void *user, const char *bytes, size_t count)
{
    job *own = user;
    for (size_t i = 0; i < count; i++)
        own->hash = (own->hash ^ (unsigned char)bytes[i]) * UINT64_C(1099511628211);
    return 0;
}

static void *draw(void *user)
{
    job *own = user;
    cnv_plate *plate = cnv_plate_create(NULL, NULL);
    own->error = (cnv_error){CNV_FAILED, "out of memory"};
    if (plate && cnv_plate_set(plate, "projection", own->spec, &own->error) == CNV_OK &&
        cnv_plate_set(plate, "tissot", "22.5", &own->error) == CNV_OK &&
        cnv_plate_set(plate, "land", own->land ? own->land : "50m", &own->error) == CNV_OK &&
        cnv_plate_set(plate, "dpi", "90.5", &own->error) == CNV_OK)
        cnv_plate_render(plate, own->format, hash_bytes, own, &own->error);
    cnv_plate_destroy(plate);
    return NULL;
}

int main(void)
{
    enum { JOBS = 6 };
    job alone[JOBS] = {{.spec = "moll lon_0=10.5", .format = "svg"},
                       {.spec = "igh", .land = "land.geojson", .format = "pdf"},
                       {.spec = "ortho lat_0=-34.6", .format = "png"},
                       {.spec = "eqearth lon_0=0.5", .format = "geojson"},
                       {.spec = "natearth", .format = "pdf"},
                       {.spec = "robin", .land = "land.geojson", .format = "png"}};
    job together[JOBS];
    memcpy(together, alone, sizeof alone);
    for (size_t i = 0; i < JOBS; i++)
        draw(&alone[i]);
    if (!setlocale(LC_ALL, "es_AR.UTF-8") || strcmp(localeconv()->decimal_point, ",") != 0) {
        fputs("the locale es_AR.UTF-8 is missing\n", stderr);
        return 1;
    }
    pthread_t threads[JOBS];
    for (size_t i = 0; i < JOBS; i++)
        if (pthread_create(&threads[i], NULL, draw, &together[i]) != 0)
            return 1;
    int faults = 0;
    for (size_t i = 0; i < JOBS; i++) {
        pthread_join(threads[i], NULL);
        if (together[i].error.status != CNV_OK || !alone[i].hash || together[i].hash != alone[i].hash)
            faults += fprintf(stderr, "%s as %s differs: %s\n", alone[i].spec, alone[i].format,
                              together[i].error.message) != 0;
    }
    return faults;
}
