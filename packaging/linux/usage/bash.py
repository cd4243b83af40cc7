"""A program's completion for bash. It needs nothing from the bash-completion package."""
import programs

# The walk over what has been typed. It asks the two generated functions what each option and position takes.
SCRIPT = r'''# Completion for PROGRAM, generated from the program's own help.

# Sets `takes` to the kinds of the values that an option of the command needs.
_PROGRAM_option() {
    case $1 in
OPTION_CASES
    *) takes=() ;;
    esac
}

# Sets `options`, and `positions` to the kinds of the command's arguments; `rest` is the kind of any further ones.
_PROGRAM_command() {
    case $1 in
COMMAND_CASES
    esac
}

_PROGRAM() {
    local command='' options='' rest='' word kind typed=${COMP_WORDS[COMP_CWORD]} positions=() takes=() words=()
    local index count=0 line=${COMP_LINE:0:COMP_POINT}
    COMPREPLY=()
    # bash splits words at ":" and "=", which addresses and assignments hold, so join the pieces again.
    for ((index = 0; index <= COMP_CWORD; index++)); do
        word=${COMP_WORDS[index]}
        if [[ -z $word || $line == [[:space:]]* ]] || ((index == 0)); then words+=("$word"); else words[${#words[@]} - 1]+=$word; fi
        line=${line#*"$word"}
    done
    _PROGRAM_command ''
    for word in "${words[@]:1:${#words[@]}-2}"; do
        if ((${#takes[@]})); then
            takes=("${takes[@]:1}")
        elif [[ $word == -* ]]; then
            _PROGRAM_option "$command $word"
        elif [[ ${positions[0]-} == command:* && -z $command ]]; then
            command=$word options='' positions=()
            _PROGRAM_command "$command"
        else
            count=$((count + 1))
        fi
    done

    word=${words[${#words[@]} - 1]}
    if ((${#takes[@]})); then
        kind=${takes[0]}
    elif [[ $word == --*=* ]]; then
        _PROGRAM_option "$command ${word%%=*}"
        kind=${takes[0]-} typed=${word#*=}
    elif [[ $word == -* ]]; then
        kind=choice:$options
    else
        kind=${positions[count]-$rest}
    fi
    case $kind in
    choice:* | command:*) COMPREPLY=($(compgen -W "${kind#*:}" -- "$typed")) ;;
    object | assignment)
        [[ $word == *[.=]* ]] || COMPREPLY=($(compgen -W 'OBJECT_NAMES' -- "$typed"))
        compopt -o nospace 2>/dev/null ;;
    host) [[ $word == *:* ]] || COMPREPLY=($(compgen -A hostname -- "$typed")) ;;
    file) compopt -o default 2>/dev/null ;;
    folder) compopt -o dirnames 2>/dev/null ;;
    esac
    return 0
}

complete -F _PROGRAM PROGRAM
'''


def kinds(argument):
    if argument.choices():
        return [f"'choice:{' '.join(argument.choices())}'"]
    count = len(argument.value.split()) if argument.names else 1
    return [argument.kind() or "nothing"] * count


def script(program):
    option_cases, command_cases = [], []
    for command in [program, *program.commands]:
        name = "" if command is program else command.name
        by_kind = {}
        for option in command.options():
            if option.value:
                by_kind.setdefault(" ".join(kinds(option)), []).extend(f"'{name} {one}'" for one in option.names)
        option_cases += [f"    {' | '.join(names)}) takes=({kind}) ;;" for kind, names in by_kind.items()]

        positions = [kinds(argument)[0] for argument in command.positionals()]
        rest = positions[-1] if positions and command.positionals()[-1].repeats else "nothing"
        if command.commands:
            positions = [f"'command:{' '.join(one.name for one in command.commands)}'"]
        options = " ".join(one for option in command.options() for one in option.names)
        command_cases.append(f"    '{name}') options='{options}' positions=({' '.join(positions)}) rest={rest} ;;")
    return (SCRIPT.replace("PROGRAM", program.name)
            .replace("OBJECT_NAMES", " ".join(programs.object_names()) if program.commands else "")
            .replace("OPTION_CASES", "\n".join(option_cases))
            .replace("COMMAND_CASES", "\n".join(command_cases)))
