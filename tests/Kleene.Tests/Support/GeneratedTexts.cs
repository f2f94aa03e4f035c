using CsCheck;
using Kleene.Checking;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Languages;

namespace Kleene.Tests.Support;

/// <summary>What is asked of the generator of every language of programs.</summary>
internal static class GeneratedTexts
{
    public static CheckSettings FewCases { get; } = new(Seed: 3, Cases: 40, Limits.Default);

    /// <summary>Small, random and shrunk texts lie in the language, read back, and obey the options.</summary>
    public static void AssertObey<TSyntax>(Language<TSyntax> language, Func<TSyntax, int> size, int large)
        where TSyntax : class
    {
        var signature = new Signature([new("link", 2), new("red", 1), new("between", 3)]);
        foreach (int most in new[] { 1, 2, large })
        {
            var space = QuerySpaces.Of(language, new TextOptions { Size = most, Signature = signature });
            Query[] drawn = [.. space.Sample(new PCG(1, 5), 20)];
            Query[] texts = [.. space.Small.Take(40), .. drawn, .. drawn.Take(3).SelectMany(space.Shrink).Take(60)];
            foreach (var text in texts)
            {
                var syntax = language.SyntaxOf(text);

                Assert.AreEqual(syntax, language.SyntaxOf(language.QueryOf(syntax)));
                Assert.IsLessThanOrEqualTo(most, size(syntax), $"{text}");
                Assert.IsEmpty(text.Inputs.Symbols.Except(signature.Symbols), $"{text}");
            }

            Assert.IsNotEmpty(space.Small);
            Assert.IsGreaterThan(most / 2, drawn.Max(text => size(language.SyntaxOf(text))));
        }

        language.ReadsBack().Assert(FewCases);
    }

    /// <summary>The last tree on which a condition failed, when CsCheck had done its shrinking.</summary>
    public static TSyntax Shrunk<TSyntax>(Language<TSyntax> language, Func<TSyntax, bool> condition)
        where TSyntax : class
    {
        TSyntax last = null;
        Assert.ThrowsExactly<CsCheckException>(() => new Seeded<TSyntax>(Arbitrary.Syntax(language)).Sample(
            syntax => condition(syntax) || (last = syntax) is null, iter: 600, threads: 1));
        return last;
    }

    public static void AssertLawsOfTranslationsFrom(params Language[] languages)
    {
        var translations = Translation.All
            .Where(translation => translation.IsRoutable && languages.Any(translation.From.SharesSyntaxWith))
            .ToList();

        Assert.IsNotEmpty(translations);
        foreach (var translation in translations)
        {
            var texts = QuerySpaces.Of(translation.From);
            texts = texts with { Small = texts.Small.Take(6) };
            translation.LandsIn().Over(texts).Assert(FewCases);
            translation.PreservesAnswers().Over(texts).Assert(FewCases);
        }
    }
}
