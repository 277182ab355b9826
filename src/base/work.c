#include "base/work.h"

#include "base/bounds.h"

enum { WORK_PER_TERM = 125 };

_Thread_local guint64 mp_work_done;

MpAllowance mp_allowance(guint32 terms)
{
    return (MpAllowance){terms, (guint64)MAX(terms, MP_DEFAULT_TERMS) * WORK_PER_TERM};
}
