"""`assess`: cases from a file."""

import json
from pathlib import Path
from typing import BinaryIO

import click

from bot import clock
from bot.case_file import read_cases
from bot.cli.options import json_option, lang_option
from engine import Assessment, Case, InputError, assess
from engine.basics import Lang

_OUTPUT = click.Path(dir_okay=False, path_type=Path)


@click.command("assess")
@click.argument("file", type=click.File("rb"))
@json_option
@lang_option
@click.option("--chart", type=_OUTPUT, help="Also write the chart of one case, as PNG.")
@click.option(
    "--worksheet",
    type=_OUTPUT,
    help="Also write its worksheet: HWPX for .hwpx, text for .txt, else DOCX.",
)
def assess_command(
    file: BinaryIO, as_json: bool, lang: Lang | None, chart: Path | None, worksheet: Path | None
) -> None:
    """Assess one case as JSON, or many as JSON Lines or an array. - is standard input.

    A bad case gives an error in its place; the others still run, and the exit status is 1.
    """
    lang, failed = lang or "ko", False
    for number, case in enumerate(read_cases(file.read(), clock.today()), 1):
        outcome = _assessed(case)
        failed |= isinstance(outcome, InputError)
        if as_json:
            click.echo(_json_line(outcome, lang))
        elif isinstance(outcome, InputError):
            click.echo(f"#{number} {outcome.text(lang)}", err=True)
        else:
            from bot.screens.detail import report

            click.echo(f"\n── #{number} ──\n" * (number > 1) + report(outcome, lang).text)
    if failed:
        raise SystemExit(1)
    if chart or worksheet:
        assert isinstance(outcome, Assessment)
        if number > 1:
            raise click.ClickException(InputError("file_several_cases", n=number).text(lang))
        _write_files(outcome, lang, chart, worksheet, source=Path(str(getattr(file, "name", "-"))))


def _assessed(case: Case | InputError) -> Assessment | InputError:
    try:
        return case if isinstance(case, InputError) else assess(case)
    except InputError as error:
        return error


def _json_line(outcome: Assessment | InputError, lang: Lang) -> str:
    document = (
        {"error": outcome.text(lang)} if isinstance(outcome, InputError) else outcome.to_json(lang)
    )
    return json.dumps(document, ensure_ascii=False)


def _write_files(
    result: Assessment, lang: Lang, chart: Path | None, worksheet: Path | None, source: Path
) -> None:
    from bot.documents.rendering import Kind, can_chart, rendered

    if chart and not can_chart(result):
        raise click.ClickException("The guideline does not apply, so there is nothing to chart.")
    kinds: dict[str, Kind] = {".hwpx": "hwpx", ".txt": "text"}
    ending = worksheet.suffix.lower() if worksheet else ""
    files: dict[Kind, Path | None] = {"chart": chart, kinds.get(ending, "docx"): worksheet}
    for kind, path in files.items():
        if path is None:
            continue
        if path.resolve() == source.resolve():
            raise click.ClickException(f"{path} is the case file itself. Choose another name.")
        try:
            path.write_bytes(rendered(kind, result, lang))
        except OSError as error:
            raise click.ClickException(f"{path} cannot be written: {error.strerror}.") from None
