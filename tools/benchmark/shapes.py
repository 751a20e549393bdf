"""Writes LP files in the shapes that quantities, several knapsacks and conflicts take."""
import pathlib
import random


def write(name, sense, objective, rows):
    def terms(numbers):
        return "\n".join(f" {number:+} {item}" for item, number in numbers.items())

    lines = [sense, f" value:{terms(objective)}", "Subject To"]
    lines += [f" r{n}:{terms(row)} {limit}" for n, (row, limit) in enumerate(rows)]
    file = pathlib.Path(f"{name}.lp")
    file.write_text("\n".join([*lines, "Binary", *objective, "End", ""]))
    return file


def placements(weights, bins, relation):
    """Returns a row for each item, and the weights of each bin's row."""
    items = range(len(weights))
    once = [({f"x{i}_{k}": 1 for k in range(bins)}, relation) for i in items]
    return once, [{f"x{i}_{k}": weights[i] for i in items} for k in range(bins)]


def multiple(draw, items, bins):
    weights = [draw.randint(10, 1000) for _ in range(items)]
    profits = [draw.randint(10, 1000) for _ in range(items)]
    rows, loads = placements(weights, bins, "<= 1")
    rows += [(load, f"<= {sum(weights) // (2 * bins)}") for load in loads]
    objective = {f"x{i}_{k}": profits[i] for i in range(items) for k in range(bins)}
    return write(f"{items} items in {bins} knapsacks", "Maximize", objective, rows)


def packing(draw, items):
    weights = [draw.randint(20, 100) for _ in range(items)]
    bins = sum(weights) // 150 + 4
    rows, loads = placements(weights, bins, "= 1")
    rows += [(load | {f"y{k}": -150}, "<= 0") for k, load in enumerate(loads)]
    objective = {item: 0 for load in loads for item in load}
    objective |= {f"y{k}": 1 for k in range(bins)}
    return write(f"{items} items in the fewest bins", "Minimize", objective, rows)


def bounded(draw, items, rows):
    objective, loads = {}, [{} for _ in range(rows)]
    for item in range(items):
        weights = [draw.randint(10, 1000) for _ in loads]
        profit = sum(weights) // rows + draw.randint(1, 500)
        left, part = draw.randint(1, 20), 1
        while left > 0:
            objective[f"x{item}_{part}"] = profit * min(part, left)
            for load, weight in zip(loads, weights):
                load[f"x{item}_{part}"] = weight * min(part, left)
            left, part = left - part, 2 * part
    limits = [(load, f"<= {sum(load.values()) // 2}") for load in loads]
    return write(f"{items} quantities in {rows} rows", "Maximize", objective, limits)


def exact_sum(draw, items):
    weights = {f"x{item}": draw.randint(1, 10**8) for item in range(items)}
    total = sum(weight for weight in weights.values() if draw.random() < 0.4)
    fewest = dict.fromkeys(weights, 1)
    name = f"{items} items for an exact sum"
    return write(name, "Minimize", fewest, [(weights, f"= {total}")])


def line_up(draw, players):
    salaries = {f"x{player}": 100 * draw.randint(45, 95) for player in range(players)}
    points = {x: round(pay / 400 + draw.gauss(0, 2), 2) for x, pay in salaries.items()}
    rows = [(salaries, "<= 60000"), (dict.fromkeys(salaries, 1), "= 9")]
    positions, teams = [{} for _ in range(5)], [{} for _ in range(26)]
    for player in salaries:
        draw.choice(positions)[player] = draw.choice(teams)[player] = 1
    for count, least, most in zip(positions, (1, 1, 2, 3, 1), (1, 1, 3, 4, 2)):
        rows += [(count, f">= {least}"), (count, f"<= {most}")]
    rows += [(team, "<= 2") for team in teams]
    return write(f"line-up from {players} players", "Maximize", points, rows)


def conflicts(draw, items, pairs, percent):
    weights = {f"x{item}": draw.randint(20, 100) for item in range(items)}
    profits = {item: draw.randint(1, 100) for item in weights}
    rows = [(weights, f"<= {sum(weights.values()) * percent // 100}")]
    rows += [
        (dict.fromkeys(draw.sample(list(weights), 2), 1), "<= 1") for _ in range(pairs)
    ]
    return write(f"{items} items, {pairs} conflicts", "Maximize", profits, rows)


def write_all():
    draw = random.Random(2012)
    return [
        bounded(draw, 100, 3),
        multiple(draw, 20, 5),
        multiple(draw, 200, 10),
        packing(draw, 20),
        packing(draw, 100),
        exact_sum(draw, 40),
        line_up(draw, 500),
        conflicts(draw, 150, 3000, 10),
        conflicts(draw, 1000, 5000, 5),
        conflicts(draw, 3000, 3000, 30),
    ]
