"""Where a converted sentence's ID comes from: its position in its file, or its treebank's `sent_id`."""

from typing import Literal

Ids = Literal["position", "source"]
