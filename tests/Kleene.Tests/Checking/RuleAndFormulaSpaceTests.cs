using CsCheck;
using Kleene.Checking;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Logic;
using Formula = Kleene.Temporal.Formula;

namespace Kleene.Tests.Checking;

/// <summary>The generators of Datalog, of the temporal logics, and of first-order and fixpoint logic.</summary>
[TestClass]
public class RuleAndFormulaSpaceTests
{
    private static readonly CheckSettings Few = new(Seed: 1, Cases: 40, Limits.Default);

    private static readonly Signature[] Signatures =
    [
        Signature.Of(("e", 2), ("h1", 1), ("x", 1), ("send", 2), ("AG", 1), ("z", 0), ("w", 4)),
        Signature.Of(("link", 2)),
        Signature.Of(("red", 1)),
        Signature.Of(),
    ];

    public static IEnumerable<string> Languages =>
        from language in Language.All
        where IsOurs(language)
        select language.Name;

    public static IEnumerable<string> Translations =>
        from translation in Translation.All
        where IsOurs(translation.From) && IsOurs(translation.To) && translation.Name != "double-negation"
        select translation.Name;

    [TestMethod]
    [DynamicData(nameof(Languages))]
    public void Texts_have_the_size_that_is_asked_for(string name)
    {
        foreach (int size in new[] { 1, 2, 5, 120 })
        {
            var texts = Texts(name, new TextOptions { Size = size });

            Assert.IsInRange(size / 3, size, texts.Max(SizeOf), $"size {size}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Languages))]
    public void Texts_read_only_the_relations_that_are_given(string name)
    {
        foreach (var signature in Signatures)
        {
            var texts = Texts(name, new TextOptions { Signature = signature });
            var read = texts.SelectMany(text => text.Inputs.Symbols).ToHashSet();
            bool followsE = texts.Any(text => text.NeedsTotalStructure);

            Assert.IsEmpty(read.Except(signature.Symbols).Except(followsE ? [new("e", 2)] : []), $"{signature}");
            Assert.IsTrue(signature != Signatures[0] || read.Count >= 2, $"Only {string.Join(' ', read)} are read.");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Languages))]
    public void Texts_read_back(string name)
    {
        var law = Language.Named(name) switch
        {
            Language<DatalogProgram> rules => rules.ReadsBack(),
            Language<Formula> temporal => temporal.ReadsBack(),
            var logic => ((Language<OpenFormula>)logic).ReadsBack(),
        };

        law.Assert(Few);
        law.Over(new TextOptions { Size = 30, Signature = Signatures[0] }).Assert(Few);
    }

    [TestMethod]
    [DynamicData(nameof(Translations))]
    public void The_built_in_translations_keep_the_laws(string name)
    {
        var translation = Translation.Named(name);
        var texts = QuerySpaces.Of(name == "monadic-heads" ? "kripke-lit" : translation.From.Name);
        texts = texts with { Small = texts.Small.Take(8) };

        translation.PreservesAnswers().Over(texts).Assert(Few);
        translation.LandsIn().Over(texts).Assert(Few);
    }

    [TestMethod]
    public void A_translation_that_forgets_negations_is_refuted_by_one_rule()
    {
        var careless = new Translation<DatalogProgram, DatalogProgram>(
            "careless", Language.Lite, Language.Lite, program => program.RewriteRules(rule =>
                [rule with { Body = [.. rule.Body.Select(part => part is Negation(var atom) ? atom : part)] }]));

        var (text, data) = Refutation(careless);

        Assert.HasCount(1, Language.Lite.SyntaxOf(text).Rules.Single().Body);
        Assert.AreEqual(1, data.Size);
    }

    [TestMethod]
    public void A_translation_that_confuses_the_fixpoints_is_refuted_by_a_short_formula()
    {
        var careless = new Translation<Formula, Formula>("careless", Language.Mu, Language.Mu, formula => formula
            .Rewrite(part => part is Kleene.Temporal.Fixpoint old ? old with { Extremum = default } : part));

        Assert.AreEqual("nu X. X", $"{Refutation(careless).Text}");
    }

    [TestMethod]
    public void A_translation_that_confuses_the_quantifiers_is_refuted_by_a_short_formula()
    {
        var careless = new Translation<OpenFormula, OpenFormula>(
            "careless", Language.FirstOrder, Language.FirstOrder, formula => formula with
            {
                Body = formula.Body.Rewrite(part =>
                    part is Quantification old ? old with { Quantifier = Quantifier.Exists } : part),
            });

        Assert.IsLessThanOrEqualTo(2, SizeOf(Refutation(careless).Text));
    }

    [TestMethod]
    public void Sample_shrinks_a_failure()
    {
        Assert.IsLessThanOrEqualTo(3, Shrunk(Language.Ctl, formula => $"{formula}".Contains("EG")));
        Assert.IsLessThanOrEqualTo(1, Shrunk(Language.Lite, program => $"{program}".Contains("forall")));
        Assert.IsLessThanOrEqualTo(4, Shrunk(Language.FirstOrder, formula => $"{formula}".Contains("forall")));
    }

    private static bool IsOurs(Language language) =>
        new Language[] { Language.Datalog, Language.Mu, Language.FirstOrder }.Any(language.SharesSyntaxWith);

    /// <summary>Small, generated and shrunk texts, each of which its language has read.</summary>
    private static List<Query> Texts(string name, TextOptions options)
    {
        var language = Language.Named(name);
        var space = QuerySpaces.Of(language, options);
        var drawn = space.Sample(new PCG(1, 1), 30).ToList();
        Assert.IsNotEmpty(space.Small);
        return
        [
            .. from text in space.Small.Take(20).Concat(drawn).Concat(space.Shrink(drawn[0]).Take(20))
               select language.Parse($"{text}", text.Goal),
        ];
    }

    private static int SizeOf(Query text) => text switch
    {
        DatalogQuery rules => rules.Program.Rules.Count,
        TemporalQuery temporal => Trees.Preorder(temporal.Formula, part => part.Children()).Count(),
        _ => Trees.Preorder(((LogicQuery)text).Formula.Body, part => part.Children()).Count(),
    };

    private static Instance Refutation(Translation translation) =>
        Assert.IsInstanceOfType<Instance>(translation.PreservesAnswers().Run(Few).Case);

    private static int Shrunk<T>(Language<T> language, Func<T, bool> isFaulty)
        where T : class
    {
        T last = null;
        Assert.ThrowsExactly<CsCheckException>(() => new Seeded<T>(Arbitrary.Syntax(language)).Sample(
            syntax => !isFaulty(syntax) || (last = syntax) is null, iter: 600, threads: 1));
        return SizeOf(language.QueryOf(last));
    }
}
