#pragma once

#include <adwaita.h>

AdwApplication *mp_application_new(void);
