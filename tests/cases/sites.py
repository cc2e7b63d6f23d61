"""A site from its keys alone."""

from osbridge.description.site_reader import read_site_file


def site(**keys):
    return read_site_file({"osbridge": 1, "site": keys}).site
