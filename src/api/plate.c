#include "api/call.h"
#include "output/output.h"
#include "settings/assignments.h"

struct cnv_plate {
    cnv_assignments files, direct;
    cnv_warning_handler *on_warning;
    void *user;
};

cnv_plate *cnv_plate_create(cnv_warning_handler *on_warning, void *user)
{
    cnv_plate *plate = malloc(sizeof *plate);
    if (plate)
        *plate = (cnv_plate){.on_warning = on_warning, .user = user};
    return plate;
}

void cnv_plate_destroy(cnv_plate *plate)
{
    if (!plate)
        return;
    cnv_assignments_free(&plate->files);
    cnv_assignments_free(&plate->direct);
    free(plate);
}

cnv_status cnv_plate_set(cnv_plate *plate, const char *name, const char *value, cnv_error *error)
{
    cnv_call call;
    cnv_call_begin(&call, plate->on_warning, plate->user);
    return cnv_call_end(&call, cnv_assign(&plate->direct, name, value, NULL, 0, &call.diag), error);
}

cnv_status cnv_plate_load(cnv_plate *plate, const char *path, cnv_error *error)
{
    cnv_call call;
    cnv_call_begin(&call, plate->on_warning, plate->user);
    return cnv_call_end(&call, cnv_read_settings_file(&plate->files, path, &call.diag), error);
}

static bool write_files(const cnv_drawing *drawing, const cnv_settings *settings, const char *const *paths,
                        size_t path_count, cnv_diag *diag)
{
    cnv_output_files files = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < path_count; i++)
        ok = cnv_add_output(drawing, settings, paths[i], &files, diag);
    if (ok && settings->output.report.text[0]) {
        cnv_text *report = cnv_output_files_add(&files, settings->output.report.text);
        ok = report != NULL;
        if (ok)
            cnv_write_report(drawing, report);
    }
    ok = ok && cnv_output_files_save(&files, diag);
    cnv_output_files_free(&files);
    return ok;
}

static bool draw_and_write(const cnv_settings *settings, const char *const *paths, size_t path_count,
                           cnv_diag *diag)
{
    bool has_png = false;
    for (size_t i = 0; i < path_count; i++) {
        cnv_format format;
        if (!cnv_format_of(paths[i], &format, diag))
            return false;
        has_png = has_png || format == CNV_PNG;
    }
    if (!path_count && !settings->output.report.text[0])
        return cnv_reject(diag, "there is no file to write; name one, as in -o plate.pdf");
    if (settings->output.world_file && !has_png)
        cnv_warn(diag, "a world file goes with a PNG, and none is being written");
    cnv_studio studio;
    cnv_drawing drawing = {0};
    const bool ok = cnv_studio_open(&studio, settings, diag) && cnv_draw_plate(&studio, &drawing) &&
                    write_files(&drawing, settings, paths, path_count, diag);
    cnv_drawing_free(&drawing);
    cnv_studio_close(&studio);
    return ok;
}

cnv_status cnv_plate_save(const cnv_plate *plate, const char *const *paths, size_t path_count,
                          cnv_error *error)
{
    cnv_call call;
    cnv_call_begin(&call, plate->on_warning, plate->user);
    cnv_resolved resolved;
    const bool ok = cnv_resolve(&plate->files, &plate->direct, &resolved, &call.diag) &&
                    draw_and_write(&resolved.values, paths, path_count, &call.diag);
    cnv_resolved_free(&resolved);
    return cnv_call_end(&call, ok, error);
}

cnv_status cnv_setting_describe(size_t index, cnv_setting_info *info)
{
    const cnv_setting *setting = cnv_setting_at(index);
    if (!setting)
        return CNV_INVALID;
    *info = (cnv_setting_info){setting->name, setting->flag, cnv_setting_takes(setting), setting->initial,
                               setting->help};
    return CNV_OK;
}
