/* Term hashes, modulo the prime 2⁶¹ − 1. A node's hash is (first + A)(second + B) + salt. That is
 * affine in each child, so a zipper keeps the hash of a whole term without rebuilding it. */
#pragma once

#include <glib.h>

#define MP_HASH_PRIME ((G_GUINT64_CONSTANT(1) << 61) - 1)

__extension__ typedef unsigned __int128 MpWide;

/* a·b + c, for operands below 2⁶². */
static inline guint64 mp_hash_affine(guint64 a, guint64 b, guint64 c)
{
    MpWide wide = (MpWide)a * b + c;
    guint64 sum = ((guint64)wide & MP_HASH_PRIME) + (guint64)(wide >> 61);

    sum = (sum & MP_HASH_PRIME) + (sum >> 61);
    return sum >= MP_HASH_PRIME ? sum - MP_HASH_PRIME : sum;
}

/* What is added to the hash of the child on `side`. */
static inline guint64 mp_hash_bias(guint side)
{
    return side ? 0x0b4f3c2d9e8a7165U : 0x1d2c6a90f3b7e451U;
}

/* Scatters a small number over the field. */
static inline guint64 mp_hash_salt(guint64 n)
{
    n = (n + 1) * 0x9e3779b97f4a7c15U;
    n = (n ^ (n >> 32)) * 0xd6e8feb86659fd93U;
    return n >> 4;
}
