/* `%use letters`: textbooks write λxy.yx, in which each letter is a name. */
#pragma once

#include "base/bounds.h"

/* The words that are read whole all the same. */
typedef struct MpLetters MpLetters;

MpLetters *mp_letters_new(void);
void mp_letters_free(MpLetters *letters);

/* A name may also be the start of a longer run of letters, and a keyword may not. */
void mp_letters_add_name(MpLetters *letters, const char *name, gsize length);
void mp_letters_add_keyword(MpLetters *letters, const char *keyword);

/* Where the name ends that starts with this letter. */
const char *mp_letters_end_of_name(const MpLetters *letters, const char *start);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLetters, mp_letters_free)
