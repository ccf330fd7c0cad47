"""Shadow prices in the optimal tableau."""

MESSAGES = {
    "heading": ("Schattenpreise ablesen", "Reading the shadow prices"),
    "row": ("Bedingung", "Constraint"),
    "slack": ("Schlupf", "Slack"),
    "coefficient": ("Koeffizient", "Coefficient"),
    "price": ("Schattenpreis", "Shadow price"),
    "meaning": (
        "Der Schattenpreis einer Nebenbedingung ist der Wert ihrer dualen Variablen: Um so viel ändert sich {symbol} pro Einheit ihrer rechten Seite, solange die Basis zulässig bleibt.",
        "A constraint's shadow price is the value of its dual variable: {symbol} changes by that much per unit of its right-hand side, as long as the basis stays feasible.",
    ),
    "negated": (
        "Bei einer ≤-Bedingung ist er das Negative des Koeffizienten, den ihre Schlupfvariable in der {row} hat.",
        "For a ≤ constraint it is the negative of the coefficient that its slack has in the {row}.",
    ),
    "as_it_is": (
        "Bei einer ≤-Bedingung ist er der Koeffizient, den ihre Schlupfvariable in der {row} hat.",
        "For a ≤ constraint it is the coefficient that its slack has in the {row}.",
    ),
    "other_rows": (
        "Bei einer ≥-Bedingung gilt das umgekehrte Vorzeichen.",
        "For a ≥ constraint the sign is the opposite.",
    ),
    "equations": (
        "{rows} {rows|hat|haben} keine Schlupfvariable. Hier ergibt sich der Schattenpreis aus dem Gleichungssystem $A_B^T y = c_B$.",
        "{rows} {rows|has|have} no slack. There the shadow price comes from the system $A_B^T y = c_B$.",
    ),
    "degenerate": (
        "Weil die Basislösung degeneriert ist, kann es weitere duale Lösungen geben, und ein Schattenpreis gilt womöglich nur in einer Richtung oder in keiner.",
        "Since the basic solution is degenerate, there may be further dual solutions, and a shadow price may hold in one direction only, or in neither.",
    ),
}
