"""The one way in which every analysis takes a step."""

from collections.abc import Callable
from typing import Any

Rung = tuple[tuple[Any, ...], int]
"""An algorithm, with the iterations that it may take."""
QUICK_RUNG = (("KrylovNewton",), 12)
ALGORITHMS = (("Newton",), ("KrylovNewton",), ("NewtonLineSearch",), ("ModifiedNewton", "-initial"))
# The tangent of a perfectly plastic member sends an iteration far astray when that member should unload.
# These use the elastic stiffness, or a share of it, and need more iterations.
PLASTIC_RUNGS = (
    (("KrylovNewton", "-iterate", "initial", "-increment", "initial", "-maxDim", 20), 200),
    (("Newton", "-hall", 0.01, 0.99), 300),
    (("Newton", "-hall", 0.1, 0.9), 300),
)
PLASTIC_LAST_RESORTS = ((("Newton", "-hall", 0.003, 0.997), 1500), (("Newton", "-hall", 0.03, 0.97), 5000))
GREATEST_WARY_INCREMENT = 0.2  # m and rad; an iteration that goes further has lost the structure
HALVINGS = 6
SOFTENING_HALVINGS = 2  # of those
PIVOTING_SYSTEM = "BandGeneral"


class Ladder:
    """Retries a step with other algorithms, then in halves. The tolerance is never loosened."""

    def __init__(self, ops: Any, solver: dict[str, Any]) -> None:
        self.ops = ops
        self.solver = solver
        rungs: list[Rung] = [(algorithm, 60 if retry else 20) for retry, algorithm in enumerate(ALGORITHMS)]
        plastic = solver.get("perfectly_plastic")
        self.all_rungs = [rungs[0], *PLASTIC_RUNGS, *rungs[1:], *PLASTIC_LAST_RESORTS] if plastic else rungs
        self.last_resorts = len(PLASTIC_LAST_RESORTS) if plastic else 0
        """So many rungs at the end are slow, and are tried only on a step that cannot be halved again."""
        self.wary = self.softening = False
        self.rungs = self.all_rungs
        self.system = solver["system"]
        self.balance: float | None = None
        self.retries = 0
        self.rung = 0

    def start(self, kind: str, *integrator: Any, balance: float | None = None) -> None:
        """With a `balance`, steps converge once the unbalanced forces are below it, until the first one fails."""
        self.balance = balance
        self.wary = False
        self.softening = False
        # Inertia keeps a step close to linear, so that one factorisation serves all its iterations.
        self.rungs = [QUICK_RUNG, *self.all_rungs] if balance else self.all_rungs
        self.ops.wipeAnalysis()
        self.ops.constraints("Transformation")
        self.ops.numberer("RCM")
        self.ops.system(self.system)
        self.use(0)
        self.ops.integrator(*integrator)
        self.ops.analysis(kind)

    def use(self, rung: int) -> None:
        self.rung = rung
        algorithm, iterations = self.rungs[rung]
        if self.balance:
            self.ops.test("NormUnbalance", self.balance, iterations, 0)
        elif self.wary and not rung:
            self.ops.test("NormDispIncr", self.solver["tolerance"], iterations, 0, 2, GREATEST_WARY_INCREMENT)
        else:
            # A small increment alone can also come from an iteration that has stalled far from equilibrium.
            self.ops.test("NormDispAndUnbalance", self.solver["tolerance"], self.solver["unbalance"], iterations, 0)
        self.ops.algorithm(*algorithm)

    def push(self, attempt: Callable[[float], int], size: float) -> bool:
        """As `advance`, for an imposed displacement. From the first step that fails, each is taken in parts.

        Softening fibres have several equilibria. A whole step picks one by round-off, and can skip a loss of strength.
        """
        if self.solver.get("perfectly_plastic"):  # its steps are short already
            return self.advance(attempt, size)
        if not self.softening:
            if attempt(size) == 0:
                return True
            self.retries += 1
            self.softening = True
        parts = 2**SOFTENING_HALVINGS
        return all(self.advance(attempt, size / parts, HALVINGS - SOFTENING_HALVINGS) for _ in range(parts))

    def advance(self, attempt: Callable[[float], int], size: float, halvings: int = HALVINGS) -> bool:
        """Cover `size`. `attempt` tries one step of a given size, and returns 0 if it converged."""
        usual = 1 if self.wary else len(self.rungs) - self.last_resorts
        for rung in range(usual if halvings else len(self.rungs)):
            if rung != self.rung:
                self.use(rung)
            if attempt(size) == 0:
                return True
            self.retries += 1
            if self.balance:
                # On a hard step, iterations can wander to a second equilibrium with a joint far astray, which reads as
                # collapse. From here on they are stopped before that, and the step is halved.
                self.balance, self.wary, self.rungs = None, True, self.all_rungs
                self.use(0)
                return self.advance(attempt, size, halvings)
        if halvings:
            return all(self.advance(attempt, size / 2, halvings - 1) for _ in range(2))
        if self.system == PIVOTING_SYSTEM:
            return False
        # A symmetric solver does not pivot, which a softening structure may need.
        self.system = PIVOTING_SYSTEM
        self.ops.system(self.system)
        self.ops.domainChange()
        return self.advance(attempt, size, 0)
