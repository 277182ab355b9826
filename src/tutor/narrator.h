/* What the parts of a narration share. Only the narrate*.c files use it. */
#pragma once

#include "tutor/explain.h"
#include "tutor/prose.h"

enum { MP_MOST_JUDGEMENTS = 24, MP_MOST_LISTED = 6 };

#define MP_SAY(line, sentence, ...)                                                                \
    mp_line_say(line, sentence, (MpPiece[]){__VA_ARGS__},                                          \
                sizeof((MpPiece[]){__VA_ARGS__}) / sizeof(MpPiece))

typedef struct {
    const MpExplanation *explanation;
    MpProse *prose;
    MpOutlineOptions options;
    guint style;
} MpNarrator;

MpLine *mp_narrator_line(const MpNarrator *narrator, MpLineKind kind);
void mp_narrator_say(const MpNarrator *narrator, MpLineKind kind, const char *sentence);
MpPiece mp_narrator_excerpt(const MpNarrator *narrator, const MpTerm *term, MpPlace at,
                            guint style);

/* A part of the redex, with names. */
MpPiece mp_narrator_part(const MpNarrator *narrator, MpPlace in_redex);

/* A symbol of the redex's binder. */
MpPiece mp_narrator_symbol(const MpNarrator *narrator, guint32 secondary);

/* narrate-match.c */
void mp_tell_verdict(const MpNarrator *narrator);
void mp_tell_match(const MpNarrator *narrator); /* without its result */
void mp_tell_derivation(const MpNarrator *narrator);
void mp_tell_cause(const MpNarrator *narrator);
void mp_tell_failure(const MpNarrator *narrator);
void mp_tell_wait(const MpNarrator *narrator);
void mp_tell_obstacle(const MpNarrator *narrator, guint index);
void mp_tell_unblockers(const MpNarrator *narrator);

/* narrate-step.c */
void mp_tell_names(const MpNarrator *narrator);
void mp_tell_indices(const MpNarrator *narrator);
void mp_tell_agreement(const MpNarrator *narrator);
