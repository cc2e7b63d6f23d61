"""What is joined to what. scipy's equivalents take longer to load than a wrong model takes to check."""

from collections.abc import Hashable, Iterable
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def connected_groups(links: Iterable[Iterable[Item]]) -> list[set[Item]]:
    """Each link joins all its items. The groups come in the order in which they are first met."""
    group_of: dict[Item, set[Item]] = {}
    for link in links:
        groups = [group_of.setdefault(item, {item}) for item in link]
        largest = max(groups, key=len, default=set())
        for group in groups:
            if group is not largest:
                largest |= group
                group_of |= dict.fromkeys(group, largest)
    return list({id(group): group for group in group_of.values()}.values())
