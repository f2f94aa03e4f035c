using Kleene.Languages;

namespace Kleene.Benchmarks.Proofs;

/// <summary>
/// The valid formulas of Pelletier's "Seventy-five problems for testing automatic theorem provers" (1986), written from
/// their mathematics. In each, the last line follows from the others.
/// </summary>
internal static class Pelletier
{
    private const string Group = """
        forall x, y, z (f(f(x, y), z) = f(x, f(y, z)))
        forall x (f(a, x) = x)
        forall x exists y (f(y, x) = a)

        """;

    private const string Lukasiewicz = """
        forall x, y t(i(x, i(y, x)))
        forall x, y, z t(i(i(x, i(y, z)), i(i(x, y), i(x, z))))
        forall x, y ((t(i(x, y)) & t(x)) -> t(y))

        """;

    private const string Contraposition = "forall x, y t(i(i(n(x), n(y)), i(y, x)))\n";

    private const string Pairing = "exists z, w forall x, y (r(x, y) <-> (x = z & y = w))\n";

    public static IReadOnlyList<(int Number, string Lines)> Problems { get; } =
    [
        (1, "(p -> q) <-> (~q -> ~p)"),
        (2, "~~p <-> p"),
        (3, "~(p -> q) -> (q -> p)"),
        (4, "(~p -> q) <-> (~q -> p)"),
        (5, "((p | q) -> (p | r)) -> (p | (q -> r))"),
        (6, "p | ~p"),
        (7, "p | ~~~p"),
        (8, "((p -> q) -> p) -> p"),
        (9, "((p | q) & (~p | q) & (p | ~q)) -> ~(~p | ~q)"),
        (10, "q -> r\nr -> (p & q)\np -> (q | r)\np <-> q"),
        (11, "p <-> p"),
        (12, "((p <-> q) <-> r) <-> (p <-> (q <-> r))"),
        (13, "(p | (q & r)) <-> ((p | q) & (p | r))"),
        (14, "(p <-> q) <-> ((q | ~p) & (~q | p))"),
        (15, "(p -> q) <-> (~p | q)"),
        (16, "(p -> q) | (q -> p)"),
        (17, "((p & (q -> r)) -> s) <-> ((~p | q | s) & (~p | ~r | s))"),
        (18, "exists y forall x (p(y) -> p(x))"),
        (19, "exists x forall y, z ((p(y) -> q(z)) -> (p(x) -> q(x)))"),
        (20, """
            forall x, y exists z forall w ((p(x) & q(y)) -> (r(z) & s(w)))
            (exists x, y (p(x) & q(y))) -> exists z r(z)
            """),
        (21, "exists x (p -> q(x))\nexists x (q(x) -> p)\nexists x (p <-> q(x))"),
        (22, "(forall x (p <-> q(x))) -> (p <-> forall x q(x))"),
        (23, "(forall x (p | q(x))) <-> (p | forall x q(x))"),
        (24, """
            ~exists x (s(x) & q(x))
            forall x (p(x) -> (q(x) | r(x)))
            (~exists x p(x)) -> exists x q(x)
            forall x ((q(x) | r(x)) -> s(x))
            exists x (p(x) & r(x))
            """),
        (25, """
            exists x p(x)
            forall x (s(x) -> (~g(x) & r(x)))
            forall x (p(x) -> (g(x) & s(x)))
            (forall x (p(x) -> q(x))) | exists x (p(x) & r(x))
            exists x (q(x) & p(x))
            """),
        (26, """
            (exists x p(x)) <-> exists x q(x)
            forall x, y ((p(x) & q(y)) -> (r(x) <-> s(y)))
            (forall x (p(x) -> r(x))) <-> forall x (q(x) -> s(x))
            """),
        (27, """
            exists x (p(x) & ~g(x))
            forall x (p(x) -> h(x))
            forall x ((j(x) & i(x)) -> p(x))
            (exists x (h(x) & ~g(x))) -> forall x (i(x) -> ~h(x))
            forall x (j(x) -> ~i(x))
            """),
        (28, """
            forall x (p(x) -> forall y q(y))
            (forall x (q(x) | r(x))) -> exists x (q(x) & s(x))
            (exists x s(x)) -> forall x (h(x) -> g(x))
            forall x ((p(x) & h(x)) -> g(x))
            """),
        (29, """
            (exists x p(x)) & exists x g(x)
            ((forall x (p(x) -> h(x))) & forall x (g(x) -> j(x))) <-> forall x, y ((p(x) & g(y)) -> (h(x) & j(y)))
            """),
        (30, "forall x ((p(x) | g(x)) -> ~h(x))\nforall x ((g(x) -> ~i(x)) -> (p(x) & h(x)))\nforall x i(x)"),
        (31, """
            ~exists x (p(x) & (g(x) | h(x)))
            exists x (i(x) & p(x))
            forall x (~h(x) -> j(x))
            exists x (i(x) & j(x))
            """),
        (32, """
            forall x ((p(x) & (g(x) | h(x))) -> i(x))
            forall x ((i(x) & h(x)) -> j(x))
            forall x (k(x) -> h(x))
            forall x ((p(x) & k(x)) -> j(x))
            """),
        (33, "(forall x ((p(a) & (p(x) -> p(b))) -> p(c))) "
            + "<-> forall x ((~p(a) | p(x) | p(c)) & (~p(a) | ~p(b) | p(c)))"),
        (34, "((exists x forall y (p(x) <-> p(y))) <-> ((exists x q(x)) <-> forall y q(y))) "
            + "<-> ((exists x forall y (q(x) <-> q(y))) <-> ((exists x p(x)) <-> forall y p(y)))"),
        (35, "exists x, y (p(x, y) -> forall z, w p(z, w))"),
        (36, """
            forall x exists y p(x, y)
            forall x exists y g(x, y)
            forall x, y ((p(x, y) | g(x, y)) -> forall z ((p(y, z) | g(y, z)) -> h(x, z)))
            forall x exists y h(x, y)
            """),
        (37, """
            forall z exists w forall x exists y ((p(x, z) -> p(y, w)) & p(y, z) & (p(y, w) -> exists u q(u, w)))
            forall x, z (~p(x, z) -> exists y q(y, z))
            (exists x, y q(x, y)) -> forall x r(x, x)
            forall x exists y r(x, y)
            """),
        (38, "(forall x ((p(a) & (p(x) -> exists y (p(y) & r(x, y)))) -> exists z, w (p(z) & r(x, w) & r(w, z)))) "
            + "<-> forall x ((~p(a) | p(x) | exists z, w (p(z) & r(x, w) & r(w, z))) "
            + "& (~p(a) | (~exists y (p(y) & r(x, y))) | exists z, w (p(z) & r(x, w) & r(w, z))))"),
        (39, "~exists x forall y (m(y, x) <-> ~m(y, y))"),
        (40, "(exists y forall x (m(x, y) <-> m(x, x))) -> ~forall x exists y forall z (m(z, y) <-> ~m(z, x))"),
        (41, "forall z exists y forall x (m(x, y) <-> (m(x, z) & ~m(x, x)))\n~exists z forall x m(x, z)"),
        (42, "~exists y forall x (m(x, y) <-> ~exists z (m(x, z) & m(z, x)))"),
        (43, "forall x, y (q(x, y) <-> forall z (m(z, x) <-> m(z, y)))\nforall x, y (q(x, y) <-> q(y, x))"),
        (44, """
            forall x (p(x) -> ((exists y (g(y) & h(x, y))) & exists y (g(y) & ~h(x, y))))
            exists x (j(x) & forall y (g(y) -> h(x, y)))
            exists x (j(x) & ~p(x))
            """),
        (45, """
            forall x ((p(x) & forall y ((g(y) & h(x, y)) -> j(x, y))) -> forall y ((g(y) & h(x, y)) -> k(y)))
            ~exists y (l(y) & k(y))
            exists x (p(x) & (forall y (h(x, y) -> l(y))) & forall y ((g(y) & h(x, y)) -> j(x, y)))
            exists x (p(x) & ~exists y (g(y) & h(x, y)))
            """),
        (46, """
            forall x ((p(x) & forall y ((p(y) & h(y, x)) -> g(y))) -> g(x))
            (exists x (p(x) & ~g(x))) -> exists x (p(x) & ~g(x) & forall y ((p(y) & ~g(y)) -> j(x, y)))
            forall x, y ((p(x) & p(y) & h(x, y)) -> ~j(y, x))
            forall x (p(x) -> g(x))
            """),
        (47, "forall x ((wolf(x) | fox(x) | bird(x) | caterpillar(x) | snail(x)) -> animal(x))\n"
            + "exists x, y, z, u, v, w (wolf(x) & fox(y) & bird(z) & caterpillar(u) & snail(v) & grain(w))\n"
            + "forall x (grain(x) -> plant(x))\n"
            + "forall x (animal(x) -> ((forall y (plant(y) -> eats(x, y))) "
            + "| forall y ((animal(y) & smaller(y, x) & exists z (plant(z) & eats(y, z))) -> eats(x, y))))\n"
            + """
            forall x, y ((bird(y) & (snail(x) | caterpillar(x))) -> smaller(x, y))
            forall x, y (((bird(x) & fox(y)) | (fox(x) & wolf(y))) -> smaller(x, y))
            forall x, y ((wolf(x) & (fox(y) | grain(y))) -> ~eats(x, y))
            forall x, y ((bird(x) & caterpillar(y)) -> eats(x, y))
            forall x, y ((bird(x) & snail(y)) -> ~eats(x, y))
            forall x ((caterpillar(x) | snail(x)) -> exists y (plant(y) & eats(x, y)))
            exists x, y (animal(x) & animal(y) & eats(x, y) & exists z (grain(z) & eats(y, z)))
            """),
        (48, "a = b | c = d\na = c | b = d\na = d | b = c"),
        (49, "exists x, y forall z (z = x | z = y)\np(a) & p(b)\na != b\nforall x p(x)"),
        (50, "(forall x (r(a, x) | forall y r(x, y))) -> exists x forall y r(x, y)"),
        (51, Pairing + "exists z forall x ((exists w forall y (r(x, y) <-> y = w)) <-> x = z)"),
        (52, Pairing + "exists w forall y ((exists z forall x (r(x, y) <-> x = z)) <-> y = w)"),
        (53, "exists x, y (x != y & forall z (z = x | z = y))\n"
            + "(exists z forall x ((exists w forall y (r(x, y) <-> y = w)) <-> x = z)) "
            + "<-> exists w forall y ((exists z forall x (r(x, y) <-> x = z)) <-> y = w)"),
        (54, "forall y exists z forall x (m(x, z) <-> x = y)\n~exists w forall x (m(x, w) "
            + "<-> forall u (m(x, u) -> exists y (m(y, u) & ~exists z (m(z, u) & m(z, y)))))"),
        (55, """
            exists x (lives(x) & killed(x, agatha))
            lives(agatha) & lives(butler) & lives(charles)
            forall x (lives(x) -> (x = agatha | x = butler | x = charles))
            forall x, y (killed(x, y) -> (hates(x, y) & ~richer(x, y)))
            forall x (hates(agatha, x) -> ~hates(charles, x))
            forall x (x != butler -> hates(agatha, x))
            forall x ((~richer(x, agatha) | hates(agatha, x)) -> hates(butler, x))
            forall x exists y ~hates(x, y)
            agatha != butler
            killed(agatha, agatha)
            """),
        (56, "(forall x ((exists y (p(y) & x = f(y))) -> p(x))) <-> forall x (p(x) -> p(f(x)))"),
        (57, """
            r(f(a, b), f(b, c)) & r(f(b, c), f(a, c))
            forall x, y, z ((r(x, y) & r(y, z)) -> r(x, z))
            r(f(a, b), f(a, c))
            """),
        (58, "forall x, y (f(x) = g(y))\nforall x, y (f(f(x)) = f(g(y)))"),
        (59, "forall x (p(x) <-> ~p(f(x)))\nexists x (p(x) & ~p(f(x)))"),
        (60, "forall x (r(x, f(x)) <-> exists y ((forall z (r(z, y) -> r(z, f(x)))) & r(x, y)))"),
        (61, """
            forall x, y, z (f(x, f(y, z)) = f(f(x, y), z))
            forall x, y, z, w (f(x, f(y, f(z, w))) = f(f(f(x, y), z), w))
            """),
        (62, "(forall x ((p(a) & (p(x) -> p(f(x)))) -> p(f(f(x))))) "
            + "<-> forall x ((~p(a) | p(x) | p(f(f(x)))) & (~p(a) | ~p(f(x)) | p(f(f(x)))))"),
        (63, Group + "forall x, y, z (f(x, y) = f(z, y) -> x = z)"),
        (64, Group + "forall x, y (f(y, x) = a -> f(x, y) = a)"),
        (65, Group + "(forall x (f(x, x) = a)) -> forall x, y (f(x, y) = f(y, x))"),
        (66, Lukasiewicz + Contraposition + "forall x t(i(x, n(n(x))))"),
        (67, Lukasiewicz + Contraposition + "forall x t(i(n(n(x)), x))"),
    ];

    /// <summary>The premises and the conclusion of a problem as one sentence.</summary>
    public static Query AsSentence(string problem)
    {
        string[] lines = [.. problem.Split('\n').Select(line => $"({line})")];
        return Language.Named("fo")
            .Parse(lines.Length == 1 ? problem : $"({string.Join(" & ", lines[..^1])}) -> {lines[^1]}");
    }
}
