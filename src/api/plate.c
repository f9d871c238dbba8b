#include "api/call.h"
#include "output/publish.h"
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

cnv_status cnv_plate_save(const cnv_plate *plate, const char *const *paths, size_t path_count,
                          cnv_error *error)
{
    cnv_call call;
    cnv_call_begin(&call, plate->on_warning, plate->user);
    return cnv_call_end(&call, cnv_publish(&plate->files, &plate->direct, paths, path_count, &call.diag),
                        error);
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
