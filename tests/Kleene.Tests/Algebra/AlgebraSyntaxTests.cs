using Kleene.Algebra;
using Kleene.Checking.Spaces;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Tests.Algebra;

[TestClass]
public class AlgebraSyntaxTests
{
    private const string Schema = "r(a, b)\ns(b, c)\nproject(a, product)\nproduct(product)\n";

    [TestMethod]
    [DataRow("π_{a,b}(r)", "π[a, b](r)")]
    [DataRow("π_a(r)", "π[a](r)")]
    [DataRow("Π a, b (r)", "π[a, b](r)")]
    [DataRow("πa σb=1 r", "π[a](σ[b = 1](r))")]
    [DataRow("π(a, b)(r)", "π[a, b](r)")]
    [DataRow("pi_a(sigma_{b>1}(r))", "π[a](σ[b > 1](r))")]
    [DataRow("PROJECT[a](SELECT[b = \"x\" AND NOT a <> -2](r))", "π[a](σ[b = 'x' ∧ ¬(a ≠ -2)](r))")]
    [DataRow(@"$$\pi_{\text{a}}\left(\sigma_{R.b \leq S.b}(R \times S)\right)$$", "π[a](σ[R.b ≤ S.b](R × S))")]
    [DataRow(@"\sigma_{a = `x' \land b \neq 1}\,(r) \setminus r", "σ[a = 'x' ∧ b ≠ 1](r) − r")]
    [DataRow(@"\pi_{a,\ b}\ (r)\ \cup\ r \ r", "(π[a, b](r) ∪ r) − r")]
    [DataRow("σ_{a = ‘x’, b<-1}(r)", "σ[a = 'x' ∧ b < -1](r)")]
    [DataRow("σ (a = 1 v a = 2) (r)", "σ[a = 1 ∨ a = 2](r)")]
    [DataRow("σ[1 < a <= 3](r)", "σ[1 < a ∧ a ≤ 3](r)")]
    [DataRow("r ⋈_{r.b = s.b} s", "r ⋈[r.b = s.b] s")]
    [DataRow("r ⋈ r.b = s.b s", "r ⋈[r.b = s.b] s")]
    [DataRow("r inner join s on r.b = s.b", "r ⋈[r.b = s.b] s")]
    [DataRow("r natural join s |><| r", "r ⋈ s ⋈ r")]
    [DataRow("r x s", "r × s")]
    [DataRow("r U r - r ∩ r ⋉ s", "(r ∪ r) − (r ∩ (r ⋉ s))")]
    [DataRow("union(r, r)", "r ∪ r")]
    [DataRow("r / π[b](s)", "r ÷ π[b](s)")]
    [DataRow("r\n  minus r", "r − r")]
    [DataRow("closure(r)", "closure(r)")]
    [DataRow("r^+ ∪ r⁺", "closure(r) ∪ closure(r)")]
    [DataRow("ρ_t(r) × (r as u)", "ρ[t](r) × ρ[u](r)")]
    [DataRow("ρ_{t(x, y)}(r)", "ρ[t(x, y)](r)")]
    [DataRow("ρ t(x, y) (r)", "ρ[t(x, y)](r)")]
    [DataRow("rename[x, y](r)", "ρ[(x, y)](r)")]
    [DataRow("ρ[x <- a](r)", "ρ[a → x](r)")]
    [DataRow("rho(t, r)", "ρ[t](r)")]
    [DataRow("π[a as x, b](r)", "ρ[a → x](π[a, b](r))")]
    [DataRow("project[a](project join product)", "π[a]('project' ⋈ 'product')")]
    [DataRow("project product r", null)]
    [DataRow("```\nπ[a](r);\n```", "π[a](r)")]
    public void Each_spelling_is_read_as_the_plain_one(string typed, string plain)
    {
        var tree = Language.Ra.SyntaxOf(Schema + typed).Result;

        Assert.AreEqual(plain ?? "'project' × r", $"{tree}");
    }

    [TestMethod]
    [DataRow("π[a](σ[b > 2](r))", "{2, 3}")]
    [DataRow("σ[b > 10](r)", "{(3,x)}")]
    [DataRow("r ⋈ s", "{(1,2,u), (2,10,v), (2,10,w)}")]
    [DataRow("π[b, c](r ⋈[r.b = s.b] s)", "{(2,u), (10,v), (10,w)}")]
    [DataRow("r ⋉ s", "{(1,2), (2,10)}")]
    [DataRow("r ▷[a > s.b] s", "{(1,2), (2,10)}")]
    [DataRow("s ÷ π[c](σ[c ≠ 'u'](s))", "{10}")]
    [DataRow("s ÷ π[c](σ[c = 'none'](s))", "{2, 10}")]
    [DataRow("r ∩ π[b, a](r)", "{(1,2), (2,10), (3,x)}")]
    [DataRow("π[a](r) − π[b](s)", "{1, 3}")]
    [DataRow("closure(r)", "{(1,2), (1,10), (2,10), (3,x)}")]
    [DataRow("π[x](ρ[x/a](r)) ∩ π[x](ρ[a/x](r))", "{1, 2, 3}")]
    [DataRow("T(x, y) ← r\nπ[T.x, S.c](T ⋈[y = b] S)", "{(1,u), (2,v), (2,w)}")]
    [DataRow("t := r ⋈ s\nπ[s.c, r.a](σ[t.b = 2](t))", "{(u,1)}")]
    [DataRow("ρ(t, π[a](r))\nt ∪ values[a]{(7)}", "{1, 2, 3, 7}")]
    [DataRow("r := σ[a = 1](r)\nr := π[b](r)", "{2}")]
    [DataRow("π[](r)", "true")]
    public void Both_engines_give_the_value_of_the_definition(string text, string rows)
    {
        var data = Structures.Parse("r(1,2). r(2,10). r(3,x). s(2,u). s(10,v). s(10,w).");
        var query = Language.Ra.Parse(Schema + text);

        Assert.AreEqual(rows, $"{query.Evaluate(data)}");
        Assert.AreEqual(rows, $"{query.Evaluate(data, Query.ReferenceEngine)}");
    }

    [TestMethod]
    [DataRow("«r»\ns", "K2501")]
    [DataRow("«r(a, b)» ⋈ s", "K2504")]
    [DataRow("«r»(a)\nr", "K2505")]
    [DataRow("«foreign key r(a, b) references s(b)»\nr", "K2506")]
    [DataRow("r «⟕» s", "K2507")]
    [DataRow("r «left» outer join s", "K2507")]
    [DataRow("ρ[«t, a → x»](r)", "K2508")]
    [DataRow("σ[a = «1.5»](r)", "K2509")]
    [DataRow("π[a](«q») ∪ r", "K2510")]
    [DataRow("σ[a = «logic»](r)", "K2511")]
    [DataRow(@"$\pi_{\text{«c»}}(r)$", "K2511")]
    [DataRow("π[«b»](r × s)", "K2512")]
    [DataRow("π[a, «a»](r)", "K2513")]
    [DataRow("«ρ[a → b](r)»", "K2513")]
    [DataRow("«r × r»", "K2514")]
    [DataRow("«(r × s) ⋈ s»", "K2515")]
    [DataRow("«r ∪ π[a](r)»", "K2516")]
    [DataRow("«r ÷ s»", "K2517")]
    [DataRow("«closure(r ⋈ s)»", "K2518")]
    [DataRow("«r ∪ s»", "K2530")]
    [DataRow("«r ∪ π[b, a](r)»", "K2531")]
    [DataRow("«r ⋈ π[c](s)»", "K2532")]
    public void A_mistake_is_reported_once_and_in_its_place(string sample, string code) => Marked.AssertReports(
        Schema + sample, code, (source, bag) => Language.Ra.Read(source, new ReadOptions(Limits.Default), bag));

    [TestMethod]
    public void A_long_chain_of_definitions_meets_the_limit_on_nesting() => Assert.Throws<LimitReachedException>(
        () => Language.Ra.Parse(Schema + string.Concat(Enumerable.Repeat("r := σ[a = b](r)\n", 5_000))));

    [TestMethod]
    public void Generated_trees_read_back()
    {
        foreach (var text in QuerySpaces.Of("ra", new TextOptions { Size = 20 }).Sample(new CsCheck.PCG(1, 1), 200))
        {
            Assert.AreEqual(Language.Ra.SyntaxOf(text), Language.Ra.SyntaxOf($"{text}"));
        }
    }

    [TestMethod]
    public void A_tree_whose_text_says_something_else_is_refused()
    {
        var tree = new AlgebraProgram(
            new Schema([new("r", ["a", "b"])]), [], new Projection([new ColumnName("a, b")], new RelationName("r")));

        Assert.AreEqual("K0059", Assert.Throws<InputException>(() => Language.Ra.QueryOf(tree)).Diagnostics[0].Code);
    }

    [TestMethod]
    public void A_table_is_found_in_any_case_and_refused_if_its_header_has_another_order()
    {
        using var workspace = new Workspace();
        string query = workspace.Write("q.ra", "Takes(student, course)\nπ[student](Takes)");

        Assert.AreEqual("student = ann\n", Run("student,course\nann,logic\n", "--header").Expect(0).Output);
        Assert.Contains("K2534", Run("course,student\nlogic,ann\n", "--header").Expect(2).Error);
        Assert.Contains("K2533", Run("student,course\nann,logic\n").Expect(0).Error);

        Outcome Run(string table, params string[] flags) =>
            workspace.Run(["run", query, "--input", workspace.Write("TAKES.csv", table), .. flags]);
    }
}
