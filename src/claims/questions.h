/* Questions on the paper's operations, and their right answers, as terms. */
#pragma once

#include "syntax/program.h"

typedef struct {
    MpOperation operation;
    MpLoadedTerm *loaded; /* its enumeration serves the value and the answer too */
    guint32 depth;        /* of a shift; or the number of the free variable to substitute for */
    MpTerm *value;        /* to put in for that, or NULL */
    bool indexed;         /* the answer must be */
} MpQuestion;

/* The operation decides which members are set. */
typedef struct {
    MpTerm *term;
    GArray *numbers;   /* the guint32 of free symbols, ascending */
    MpVerdict verdict; /* of a match */
    GPtrArray *values; /* if that succeeds: an MpTerm for each secondary index */
} MpQuestionAnswer;

/* The link is a question, and its terms have no errors. */
MpQuestion mp_question_load(MpProgram *program, const MpLink *link);
void mp_question_clear(MpQuestion *question);

/* The sort of symbol that an operation lists or shifts. */
MpKind mp_operation_sort(MpOperation operation);

/* Why it has no answer, as a sentence; or NULL. */
const char *mp_question_flaw(const MpQuestion *question);

/* The question must have no flaw. */
MpQuestionAnswer mp_right_answer(const MpQuestion *question);
void mp_question_answer_clear(MpQuestionAnswer *answer);

/* What to write in place of the dots. */
char *mp_answer_text(const MpQuestion *question, const MpQuestionAnswer *answer);

/* How an answer writes a free symbol, and a symbol of the binder whose match is asked for. The
 * second is NULL for a _, which an answer leaves out. */
char *mp_free_symbol_text(const MpQuestion *question, MpKind sort, guint32 number);
char *mp_bound_symbol_text(const MpQuestion *question, guint32 secondary);

/* fv(term) or fm(term), as guint32 numbers in ascending order. */
GArray *mp_free_numbers(const MpTerm *term, MpKind sort);
bool mp_numbers_hold(const GArray *numbers, guint32 number);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpQuestion, mp_question_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpQuestionAnswer, mp_question_answer_clear)
