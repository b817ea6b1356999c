import inspect
import json
import subprocess
import sys

from support import run, simple_tree

from ccgconv.cli import main
from ccgconv.cli.shared.running import invoked


def test_commands_chain_in_a_pipe():
    bank = run("convert", "-", input=simple_tree()).stdout
    assert run("deps", "-", input=bank).stdout == '<s id="stdin.1"> 2\n0 \t 1 \t S[dcl]\\NP \t 1 \t rain fell\n<\\s>\n'


def test_help_loads_no_grammar_and_convert_no_nltk():
    script = "import sys, ccgconv.cli; print('lark' in sys.modules); import ccgconv.api; print('nltk' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["False", "False"]


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "a.mrg").write_text(simple_tree() * 3000)
    command = [sys.executable, "-m", "ccgconv", "convert", tmp_path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_the_report_as_json(tmp_path):
    result = run("convert", "-", "--json", "-o", tmp_path / "a.auto", input=simple_tree())
    assert json.loads(result.stdout)["succeeded"] == 1


def test_a_gzip_name_is_not_taken_for_a_folder(tmp_path):
    assert run("convert", "-", "-o", tmp_path / "a.auto.gz", input=simple_tree()).exit_code == 2


def test_every_command_starts_and_ends_in_one_place():
    def commands(group):
        for command in group.commands.values():
            yield from commands(command) if hasattr(command, "commands") else [command]

    def is_invoked(function):
        return function.__code__ is invoked(print).__code__

    assert [
        each.name for each in commands(main) if not is_invoked(inspect.unwrap(each.callback, stop=is_invoked))
    ] == []
