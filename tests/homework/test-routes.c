/* A chain that is built to fit a sheet earns its marks, and one that is broken in one way does not.
 *
 * Every term is I (I (… a)), and is known by its number of I. A step or a call takes one off, so
 * whether a link holds is plain arithmetic, and owes nothing to the code under test. */
#include "homework/marking.h"
#include "support.h"

enum { START = 40, MOST_LINKS = 40 };

typedef enum { STEP, STEPS, CALL, CALLS, EQUAL, CONVERTS, ARROWS } Arrow;

static const char *const arrow_texts[] = {[STEP] = "->",   [STEPS] = "->*", [CALL] = "=>",
                                          [CALLS] = "=>*", [EQUAL] = "==",  [CONVERTS] = "=β"};

typedef struct {
    Arrow arrow;
    int level;     /* of the term after it */
    bool is_gap;   /* dots stand for that term */
    bool is_alien; /* that term has b for a */
} Link;

typedef struct {
    int start;
    Link links[MOST_LINKS];
    int count;
} Chain;

typedef struct {
    GRand *random;
    Chain sheet, answer;
    guint asked;         /* a bit for each arrow that the sheet has */
    int before_last_gap; /* how many of the answer's links come before a gap that ends the sheet */
} Exercise;

static int pick(const Exercise *exercise, int count)
{
    return g_rand_int_range(exercise->random, 0, count);
}

static int last_level(const Chain *chain)
{
    return chain->count ? chain->links[chain->count - 1].level : chain->start;
}

static void add(Chain *chain, Link link)
{
    g_assert_cmpint(chain->count, <, MOST_LINKS);
    chain->links[chain->count++] = link;
}

static bool is_many(Arrow arrow)
{
    return arrow == STEPS || arrow == CALLS || arrow == CONVERTS;
}

/* Adds a true link that the asked arrow allows. Only == leaves the level as it is. */
static void answer_once(Exercise *exercise, Arrow asked)
{
    Arrow given = asked;

    if (asked == CONVERTS)
        given = (Arrow[]){STEP, STEPS, CALL, CALLS, CONVERTS}[pick(exercise, 5)];
    else if (is_many(asked) && pick(exercise, 2))
        given = asked == STEPS ? STEP : CALL;

    int drop = is_many(given) ? 1 + pick(exercise, 2) : given != EQUAL;
    add(&exercise->answer, (Link){.arrow = given, .level = last_level(&exercise->answer) - drop});
}

static void ask_and_answer(Exercise *exercise, bool is_gap)
{
    Arrow asked = (Arrow)pick(exercise, ARROWS);

    for (int links = is_gap || is_many(asked) ? 1 + pick(exercise, 2) : 1; links; links--)
        answer_once(exercise, asked);
    add(&exercise->sheet,
        (Link){.arrow = asked, .level = last_level(&exercise->answer), .is_gap = is_gap});
    exercise->asked |= 1U << asked;
}

static Exercise random_exercise(GRand *random)
{
    Exercise exercise = {random, {.start = START}, {.start = START}, 0, -1};

    for (int parts = 1 + pick(&exercise, 3); parts; parts--) {
        int before = exercise.answer.count;
        bool is_gap = pick(&exercise, 3);

        ask_and_answer(&exercise, is_gap);
        if (is_gap && parts == 1 && pick(&exercise, 2))
            exercise.before_last_gap = before;
        else if (is_gap)
            ask_and_answer(&exercise, false);
    }
    return exercise;
}

static void append_term(GString *out, int level, bool is_alien)
{
    for (int i = 0; i < level; i++)
        g_string_append(out, "I (");
    g_string_append(out, is_alien ? "b" : "a");
    for (int i = 0; i < level; i++)
        g_string_append_c(out, ')');
}

static char *chain_text(const Chain *chain)
{
    GString *out = g_string_new("I = \\x. x\nclaim c: ");

    append_term(out, chain->start, false);
    for (const Link *link = chain->links; link < chain->links + chain->count; link++) {
        g_string_append_printf(out, "\n  %s %s", arrow_texts[link->arrow],
                               link->is_gap ? "..." : "");
        if (!link->is_gap)
            append_term(out, link->level, link->is_alien);
    }
    return g_string_free(out, false);
}

static void assert_marked(const Exercise *exercise, const Chain *answer, bool holds)
{
    g_autofree char *question = chain_text(&exercise->sheet);
    g_autofree char *text = chain_text(answer);
    g_autoptr(MpProgram) sheet = mp_program_read(question);
    g_autoptr(GArray) grades = mp_mark_submission(sheet, text, MP_DEFAULT_TERMS, 0);
    const MpGrade *grade = &g_array_index(grades, MpGrade, 0);

    if (grade->holds != holds)
        g_error("%s\n%s\n%s", question, text, grade->why);
}

static void insert(Chain *chain, int at, Link link)
{
    add(chain, link);
    for (int i = chain->count - 1; i > at; i--)
        chain->links[i] = chain->links[i - 1];
    chain->links[at] = link;
}

static void test_a_fitting_chain_is_accepted(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);

    for (guint i = 0; i < 600; i++) {
        Exercise exercise = random_exercise(random);
        Chain renamed = exercise.answer;
        int at = pick(&exercise, renamed.count + 1);

        assert_marked(&exercise, &exercise.answer, true);
        insert(&renamed, at,
               (Link){.arrow = EQUAL, .level = at ? renamed.links[at - 1].level : START});
        assert_marked(&exercise, &renamed, true);
    }
}

/* Each of these breaks the answer at a link, or gives false if it cannot be broken so. */
typedef bool (*Break)(const Exercise *exercise, Chain *answer, Link *link);

static bool start_elsewhere(const Exercise *exercise G_GNUC_UNUSED, Chain *answer,
                            Link *link G_GNUC_UNUSED)
{
    insert(answer, 0, (Link){.arrow = answer->links[0].arrow, .level = START});
    answer->start++;
    return true;
}

static bool write_a_wrong_term(const Exercise *exercise G_GNUC_UNUSED, Chain *answer G_GNUC_UNUSED,
                               Link *link)
{
    link->is_alien = true;
    return true;
}

static bool leave_a_gap(const Exercise *exercise G_GNUC_UNUSED, Chain *answer G_GNUC_UNUSED,
                        Link *link)
{
    link->is_gap = true;
    return true;
}

static bool use_a_weaker_arrow(const Exercise *exercise, Chain *answer G_GNUC_UNUSED, Link *link)
{
    link->arrow = link->arrow == CALL ? CALLS : STEPS;
    return !(exercise->asked & (1U << link->arrow | 1U << CONVERTS));
}

static bool take_two_steps_as_one(const Exercise *exercise G_GNUC_UNUSED, Chain *answer, Link *link)
{
    Link *last = &answer->links[answer->count - 1];

    if (link == last || link->arrow == EQUAL || is_many(link[1].arrow))
        return false;
    for (answer->count--; link < last; link++)
        link[0] = link[1];
    return true;
}

static bool stop_short(const Exercise *exercise, Chain *answer, Link *link)
{
    answer->count = (int)(link - answer->links);
    return exercise->before_last_gap < 0 && last_level(answer) > last_level(&exercise->sheet);
}

static bool go_too_far(const Exercise *exercise, Chain *answer, Link *link G_GNUC_UNUSED)
{
    add(answer, (Link){.arrow = STEP, .level = last_level(answer) - 1});
    return exercise->before_last_gap < 0;
}

/* A link == before the gap could be taken for the gap's own, and so is not tried. */
static bool delete_the_last_gap(const Exercise *exercise, Chain *answer, Link *link G_GNUC_UNUSED)
{
    answer->count = exercise->before_last_gap;
    return answer->count == 0 ||
           (answer->count > 0 && answer->links[answer->count - 1].arrow != EQUAL);
}

static void test_a_broken_chain_is_not(void)
{
    static const Break breaks[] = {start_elsewhere,       write_a_wrong_term, leave_a_gap,
                                   use_a_weaker_arrow,    stop_short,         go_too_far,
                                   take_two_steps_as_one, delete_the_last_gap};
    g_autoptr(GRand) random = g_rand_new_with_seed(23);

    for (gsize kind = 0; kind < G_N_ELEMENTS(breaks); kind++)
        for (guint broken = 0; broken < 80;) {
            Exercise exercise = random_exercise(random);
            Chain answer = exercise.answer;

            if (breaks[kind](&exercise, &answer, &answer.links[pick(&exercise, answer.count)])) {
                assert_marked(&exercise, &answer, false);
                broken++;
            }
        }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/routes/a-fitting-chain-is-accepted", test_a_fitting_chain_is_accepted);
    g_test_add_func("/routes/a-broken-chain-is-not", test_a_broken_chain_is_not);
    return run_tests();
}
