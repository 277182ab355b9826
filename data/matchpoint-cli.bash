# shellcheck shell=bash
# Completion for matchpoint-cli. The options come from the program's own help.

_matchpoint_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} choices=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --strategy) choices='normalising leftmost-outermost leftmost-innermost parallel-outermost full-development weak-call-by-value call-by-name head arguments-first normal applicative' ;;
    --use) choices='equations letters numerals prelude indices-from-0 elsa' ;;
    --kinds) choices='indices names variables matchables match up up^ down down^ substitute step join' ;;
    --by) choices='steps calls' ;;
    --what) choices='term trace graph tiling calls explanation lecture' ;;
    --rules) choices='ppc split-any never-wait non-linear' ;;
    --tree) [[ ${COMP_WORDS[1]} == export ]] && choices='named db' ;;
    --notation) choices='named db both' ;;
    *)
        if ((COMP_CWORD == 1)); then
            choices='show step reduce graph join equal check mark drill export --help --version'
        elif [[ $word == -* ]]; then
            choices=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- ' --[a-z-]+')
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _matchpoint_cli matchpoint-cli
