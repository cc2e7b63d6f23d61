"""An import contract for `lint-imports`: outside `codes`, only the listed modules import an edition's own formulas.

Other code reaches an edition through `codes.edition.Edition`. The list may only shrink, so a name that is not needed
is an error too.
"""

from importlinter import Contract, ContractCheck, fields, output

EDITIONS = ("osbridge.codes.ntc08", "osbridge.codes.ntc18")


class EditionContract(Contract):
    exceptions = fields.ListField(subfield=fields.StringField())
    """Each is a package, a colon, and some of its modules."""

    def check(self, graph, verbose):
        formulas = {module for edition in EDITIONS for module in (edition, *graph.find_descendants(edition))}
        importers = {importer for module in formulas for importer in graph.find_modules_that_directly_import(module)}
        outside = {importer for importer in importers if not importer.startswith("osbridge.codes.")}
        listed = set()
        for line in self.exceptions:
            package, modules = line.split(":")
            listed |= {f"osbridge.{package}.{module}" for module in modules.split()}
        return ContractCheck(kept=outside == listed, metadata={"new": outside - listed, "unused": listed - outside})

    def render_broken_contract(self, check):
        for module in sorted(check.metadata["new"]):
            output.print_error(f"{module} imports ntc08 or ntc18; ask the model's Edition for that rule.")
        for module in sorted(check.metadata["unused"]):
            output.print_error(f"{module} imports neither ntc08 nor ntc18; remove it from the exceptions.")
