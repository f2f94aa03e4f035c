using Kleene.Logic;

namespace Kleene.Languages;

/// <summary>A formalism whose terms and connectives are those of first-order logic.</summary>
internal abstract class FirstOrderFormalism<TSyntax>((string Name, string Title, string Extension)[] languages)
    : Formalism<TSyntax>(languages)
    where TSyntax : class
{
    internal override UsualMistakes Mistakes { get; } = new LogicMistakes();

    internal override string[] Spell(string token, string previous, Language language) => token switch
    {
        "v" when previous == ")" => ["|"],
        "∄" => ["~", "∃"],
        _ => [Notation.SymbolOf(token) ?? token],
    };

    internal override IEnumerable<string> OtherSpellings(string word, Language language) =>
        word is [var first, ..] && char.IsLower(first) && Notation.IsWord(word)
            ? [char.ToUpperInvariant(first) + word[1..]]
            : [];
}
