#include "app/application.h"
#include "base/installation.h"

int main(int argc, char **argv)
{
    mp_init_process(argv[0]);

    g_autoptr(AdwApplication) application = mp_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
