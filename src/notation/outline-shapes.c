/* The parts of lists, pairs, `if` and `case`. They leave out nodes of the term, and an `if` or a
 * `case` shows its subject first, so their children are not in the order of their places. */
#include "core/calls/cases.h"
#include "notation/outliner.h"

/* Of a long list, a few elements are shown whole rather than a glimpse of each. */
enum { ELEMENT_SHARE = 24 };

static MpCursor first_of_two(MpCursor applied)
{
    return mp_cursor_child(mp_cursor_child(applied, MP_FIRST), MP_SECOND);
}

G_GNUC_NO_INLINE void mp_outliner_add_pair(MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    guint32 part = mp_outliner_open_part(outliner, cursor, MP_PART_PAIR);
    guint32 left = mp_share_less(share, 1);

    mp_outliner_add_sibling(outliner, first_of_two(cursor), &left, 2);
    mp_outliner_add(outliner, mp_cursor_child(cursor, MP_SECOND), left);
    mp_outliner_close_part(outliner, part);
}

/* When the share is used up, one ellipsis stands for the rest of the list. */
G_GNUC_NO_INLINE void mp_outliner_add_list(MpOutliner *outliner, MpCursor cursor, guint32 share,
                                           MpPartKind kind)
{
    guint32 part = mp_outliner_open_part(outliner, cursor, kind);
    guint32 left = mp_share_less(share, 1);

    for (; mp_shape_is_cons(outliner->shapes, cursor);
         cursor = mp_cursor_child(cursor, MP_SECOND)) {
        bool is_first = outliner->parts->len == part + 1;

        if (left != MP_UNSHARED && !is_first)
            left += MP_OPENED_BUDGET * mp_outliner_clicks(outliner, MP_TOGGLE_ELISION, cursor.at);
        if (!is_first && (left == MP_UNSHARED ? outliner->spent > outliner->most
                                              : !left && !mp_outliner_holds_kept(outliner, cursor)))
            break;

        guint32 own = left == MP_UNSHARED ? left : MAX(left / 2, MIN(left, ELEMENT_SHARE));
        guint64 before = outliner->spent;
        mp_outliner_add(outliner, first_of_two(cursor), own);
        left = mp_share_less(left, (guint32)(outliner->spent - before));
    }
    if (mp_shape_is_cons(outliner->shapes, cursor))
        mp_outliner_open_part(outliner, cursor, MP_PART_ELIDED);
    else if (kind == MP_PART_CONS)
        mp_outliner_add(outliner, cursor, left);
    mp_outliner_close_part(outliner, part);
}

/* An `if` hides the λx of its bar, the binders of its two arms, and the λz of the first. */
G_GNUC_NO_INLINE void mp_outliner_add_if(MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    guint32 part = mp_outliner_open_part(outliner, cursor, MP_PART_IF);
    MpCursor cases = mp_cursor_child(cursor, MP_FIRST);
    MpCursor ignoring = mp_cursor_child(mp_cases_first(cases), MP_SECOND);
    guint32 left = mp_share_less(share, 1);

    mp_outliner_add_sibling(outliner, mp_cursor_child(cursor, MP_SECOND), &left, 3);
    for (guint hidden = 0; hidden < 3; hidden++)
        mp_outliner_enter(outliner, MP_VARIABLE, MP_NONE);
    mp_outliner_add_sibling(outliner, mp_cursor_child(ignoring, MP_SECOND), &left, 2);
    mp_outliner_leave(outliner, MP_VARIABLE);
    mp_outliner_add(outliner, mp_cursor_child(mp_cases_rest(cases), MP_SECOND), left);
    mp_outliner_leave(outliner, MP_VARIABLE);
    mp_outliner_leave(outliner, MP_VARIABLE);
    mp_outliner_close_part(outliner, part);
}

G_GNUC_NO_INLINE void mp_outliner_add_match(MpOutliner *outliner, MpCursor cursor, guint32 share)
{
    guint32 part = mp_outliner_open_part(outliner, cursor, MP_PART_MATCH);
    MpCursor arms = mp_cursor_child(cursor, MP_FIRST);
    guint32 left = mp_share_less(share, 1);
    guint bars = 0;

    mp_outliner_add_sibling(outliner, mp_cursor_child(cursor, MP_SECOND), &left, 2);
    for (; left && mp_term_is_cases(arms.term); arms = mp_cases_rest(arms), bars++) {
        guint64 before = outliner->spent;

        mp_outliner_enter(outliner, MP_VARIABLE, MP_NONE);
        mp_outliner_add_abstraction(outliner, mp_cases_first(arms),
                                    left == MP_UNSHARED ? left : left / 2,
                                    MP_STANDS_AS_ARM | MP_STANDS_BEFORE_BAR);
        left = mp_share_less(left, (guint32)(outliner->spent - before));
    }
    left += left == MP_UNSHARED
                ? 0
                : MP_OPENED_BUDGET * mp_outliner_clicks(outliner, MP_TOGGLE_ELISION, arms.at);
    if (mp_term_is_cases(arms.term))
        mp_outliner_add(outliner, arms, left);
    else
        mp_outliner_add_abstraction(outliner, arms, left, MP_STANDS_AS_ARM);
    for (; bars > 0; bars--)
        mp_outliner_leave(outliner, MP_VARIABLE);
    mp_outliner_close_part(outliner, part);
}
