#include "app/terms/player.h"

#include "app/common/settings.h"
#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"

enum { REPLAY_MS = 900 };

struct _MpPlayer {
    GObject parent;
    AdwTimedAnimation *animation;
    MpStepper *stepper;
    GActionMap *actions;
    MpMove *move;
    double time;
};

G_DEFINE_FINAL_TYPE(MpPlayer, mp_player, G_TYPE_OBJECT)

static GSimpleAction *action_named(MpPlayer *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, name));
}

static void tick(double time, gpointer player)
{
    MP_PLAYER(player)->time = time;
    g_signal_emit_by_name(player, "ticked");
}

/* At rest at the time given, or if `move` is NULL, on the current term. */
static void hold(MpPlayer *self, const MpMove *move, double time)
{
    if (adw_animation_get_state(ADW_ANIMATION(self->animation)) == ADW_ANIMATION_PLAYING)
        adw_animation_pause(ADW_ANIMATION(self->animation));
    MP_SWAP_IN(self->move, move ? mp_move_ref(move) : NULL, mp_move_unref);
    g_simple_action_set_state(action_named(self, "scrub"), g_variant_new_double(time));
    tick(time, self);
}

void mp_player_stop(MpPlayer *self)
{
    if (self->move)
        hold(self, NULL, 1);
}

/* With reduced motion, the animation skips to its end. */
static void play(MpPlayer *self, const MpMove *move, bool backwards, guint milliseconds)
{
    hold(self, move, backwards);
    adw_timed_animation_set_reverse(self->animation, backwards);
    adw_timed_animation_set_duration(self->animation, milliseconds);
    adw_animation_play(ADW_ANIMATION(self->animation));
}

/* A replay backwards stays at the term before, to be scrubbed or played from there. */
static void finish(MpPlayer *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    bool rewound = current && self->move == current->move && self->time == 0;

    hold(self, rewound ? current->move : NULL, !rewound);
}

static void follow_term(MpPlayer *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    guint duration = g_settings_get_uint(mp_settings(), "motion");

    if (mp_stepper_is_animating(self->stepper))
        duration = MIN(duration, g_settings_get_uint(mp_settings(), "pace") * 9 / 10);
    for (const char *const *name =
             (const char *[]){"replay", "replay-backwards", "scrub", "scrub-by", NULL};
         *name; name++)
        g_simple_action_set_enabled(action_named(self, *name), current && current->move);
    if (current && current->arrival && duration)
        play(self, current->arrival, current->arrival->before == current->outline, duration);
    else
        mp_player_stop(self);
}

static void replay(MpPlayer *self, bool backwards)
{
    play(self, mp_stepper_get_current_term(self->stepper)->move, backwards,
         MAX(REPLAY_MS, g_settings_get_uint(mp_settings(), "motion")));
}

static void act_replay(MP_ACTION_PARAMETERS)
{
    replay(data, false);
}

static void act_replay_backwards(MP_ACTION_PARAMETERS)
{
    replay(data, true);
}

static void scrub_to(MpPlayer *self, double time)
{
    bool rests = !(time < 0.9999);

    hold(self, rests ? NULL : mp_stepper_get_current_term(self->stepper)->move,
         rests ? 1 : MAX(time, 0));
}

static void change_scrub(MP_ACTION_PARAMETERS)
{
    scrub_to(data, g_variant_get_double(parameter));
}

static void act_scrub_by(MP_ACTION_PARAMETERS)
{
    scrub_to(data, MP_PLAYER(data)->time + g_variant_get_double(parameter));
}

void mp_player_attach(MpPlayer *self, MpStepper *stepper, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "replay", .activate = act_replay},
        {.name = "replay-backwards", .activate = act_replay_backwards},
        {.name = "scrub", .parameter_type = "d", .state = "1.0", .change_state = change_scrub},
        {.name = "scrub-by", .activate = act_scrub_by, .parameter_type = "d"},
    };

    self->stepper = stepper;
    self->actions = map;
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    MP_LISTEN(self, stepper, "moved", follow_term);
    follow_term(self);
}

const MpMove *mp_player_get_move(MpPlayer *self, double *time)
{
    *time = self->time;
    return self->move;
}

static void mp_player_dispose(GObject *object)
{
    MpPlayer *self = MP_PLAYER(object);

    if (self->animation) {
        g_signal_handlers_disconnect_by_data(self->animation, self);
        adw_animation_reset(ADW_ANIMATION(self->animation));
    }
    g_clear_object(&self->animation);
    MP_SWAP_IN(self->move, NULL, mp_move_unref);
    G_OBJECT_CLASS(mp_player_parent_class)->dispose(object);
}

static void mp_player_class_init(MpPlayerClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_player_dispose;
    mp_add_signals(class, (const char *[]){"ticked", NULL});
}

static void mp_player_init(MpPlayer *self)
{
    self->time = 1;
}

MpPlayer *mp_player_new(GtkWidget *widget)
{
    MpPlayer *self = g_object_new(MP_TYPE_PLAYER, NULL);

    self->animation = ADW_TIMED_ANIMATION(adw_timed_animation_new(
        widget, 0, 1, REPLAY_MS, adw_callback_animation_target_new(tick, self, NULL)));
    adw_timed_animation_set_easing(self->animation, ADW_LINEAR);
    MP_LISTEN(self, self->animation, "done", finish);
    return self;
}
