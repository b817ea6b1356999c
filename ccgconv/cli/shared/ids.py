"""The option of the converters that chooses their sentences' IDs."""

from typing import get_args

import click

from ccgconv.core.ids import Ids

ids_option = click.option(
    "--ids",
    type=click.Choice(get_args(Ids)),
    default="position",
    help="What a sentence's ID is: its file's stem and its position, as in news.3, or the treebank's own sent_id.  "
    "[default: position]",
)
