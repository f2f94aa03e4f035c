using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Checking.Traversal;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Specs.Traversal;
using Kleene.Traversal;

namespace Kleene.Tests.Traversal;

[TestClass]
public class AgreementTests
{
    [TestMethod]
    public void There_are_1144_rules_of_arity_up_to_three() =>
        Assert.HasCount(1_144, LinearSpaces.Plain.Small.Select(text => text.Print()).Distinct());

    [TestMethod]
    public void Every_rule_of_arity_up_to_three_agrees_with_the_reference() =>
        AssertAgreement(LinearSpaces.Instances(LinearSpaces.Plain).Small, leastPaths: 300);

    [TestMethod]
    public void Generated_rules_of_arity_up_to_six_agree_with_the_reference() =>
        AssertAgreement(LinearSpaces.Instances(LinearSpaces.Plain).Sample(new PCG(1, 11), 400), leastPaths: 40);

    [TestMethod]
    public void Rules_with_constants_and_several_literals_agree_with_the_reference() =>
        AssertAgreement(LinearSpaces.Instances(LinearSpaces.General).Sample(new PCG(1, 12), 700), leastPaths: 30);

    [TestMethod]
    [DataRow("p(A,B,C,D,D) :- p(A,A,B,C,D), q(C).", DisplayName = "rule W")]
    [DataRow("p(X5,X6,X4,X5,X3,X1) :- p(X1,X5,X1,X4,X5,X6), q(X3).")]
    [DataRow("p(X3,X5,X2,X1,X6,X2) :- p(X1,X2,X3,X6,X5,X6), q(X6).")]
    [DataRow("p(X4,X4,X3,X2,X1,X2) :- p(X6,X5,X4,X4,X2,X5), q(X1,X2,X3).")]
    [DataRow("p(Y,B,A,D,E,C) :- p(X,A,B,C,D,E), q(X,Y).", DisplayName = "cycles of periods 2 and 3")]
    [DataRow("p(Y,Z,B,C,D,A) :- p(X,Y,A,B,C,D), q(X,Z).", DisplayName = "a period of 4 and blocks of 2")]
    public void A_hard_rule_agrees_with_the_reference(string rule)
    {
        AssertAgreement(LinearSpaces.Instances(Examples.Only(rule)).Sample(new PCG(1, 13), 40));
    }

    /// <summary>
    /// Both engines on the whole relation; then a question that fixes some arguments, and an explanation.
    /// </summary>
    private static void AssertAgreement(IEnumerable<Instance> instances, int leastPaths = 0)
    {
        var random = new PCG(1, 14);
        int paths = 0;
        foreach (var (text, structure) in instances)
        {
            var whole = (DatalogQuery)text;
            var expected = Evaluate(whole, "reference");
            string engine = TraversalEngine.Names[(int)random.Next(2)];
            foreach (string each in TraversalEngine.Names)
            {
                AssertSame(expected, whole, each);
            }

            var last = expected.Tuples.Count == 0 ? [] : expected.Tuples.Relation[expected.Tuples.Count - 1].ToArray();
            Term[] fact = [.. last.Select(element => new Constant(expected.Tuples.Domain[element]))];
            var part = Asking(whole.Question.Arguments.Select((variable, position) => random.Next(8) switch
            {
                < 4 when fact.Length > 0 => fact[position],
                4 => new Constant("s1"),
                _ => variable,
            }));
            AssertSame(part.Question.Select(expected), part, engine);

            if (fact.Length > 0)
            {
                var reason = Asking(fact).ExplainBy(engine, structure, new Budget(Limits.Default), []).Root;
                bool isExit = structure.Relations[LinearSpaces.Exit].Contains(last);
                Assert.AreEqual(!isExit, reason.Note.Contains("R_"), $"{text}on\n{structure}");
                paths += reason.Note.Contains("derived graph") ? 1 : 0;
            }

            DatalogQuery Asking(IEnumerable<Term> arguments) =>
                new(whole.Language, whole.Program, whole.Question with { Arguments = [.. arguments] });

            Answer Evaluate(Query query, string name) =>
                query.Evaluate(structure, name, new Budget(Limits.Default), []);

            void AssertSame(Answer right, Query query, string name)
            {
                if (Evaluate(query, name) is var found && !right.SameAs(found))
                {
                    Assert.Fail($"{name} gives {found}, not {right}, for {query.Goal} in\n{query}on\n{structure}");
                }
            }
        }

        Assert.IsGreaterThanOrEqualTo(leastPaths, paths, "Too few cases needed the derived graph.");
    }
}
