/* A debugger that a test gives commands to, without threads or widgets. */
#pragma once

#include "document/debugger/debugger.h"
#include "support.h"

typedef struct {
    MpDebugger *debugger;
    MpCurrentTerm *current;
    MpView view;
} Fixture;

void set_up(Fixture *f, gconstpointer data);
void tear_down(Fixture *f, gconstpointer data);

/* The result is borrowed until the next command. */
const MpCurrentTerm *act(Fixture *f, MpCommand command);
const MpCurrentTerm *load(Fixture *f, const char *text);

#define ACT(f, name, ...) act(f, (MpCommand){.verb = mp_verb(name), __VA_ARGS__})

/* As `export` runs by steps. */
MpEnd run_rounds(MpTermHistory *history, MpStrategy strategy, guint64 rounds);
