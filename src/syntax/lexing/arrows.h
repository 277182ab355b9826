/* The arrows of claims, as we, textbooks and Elsa write them. */
#pragma once

#include "syntax/text/relation.h"

/* The end of the arrow that starts here, or NULL. */
const char *mp_read_arrow(const char *text, MpRelation *relation);

/* Gives an arrow the meaning that it has with α, β, δ or η after it. False for other letters. */
bool mp_relation_add_letter(MpRelation *relation, gunichar letter);

/* α, β, δ or η, if the word is one of them, its name or its initial; else 0. */
gunichar mp_rule_letter(const char *word, gsize length);
