using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading;

/// <summary>What the part of an exercise that a student can read says about its names.</summary>
internal static partial class Mentions
{
    private static readonly string[] Filler = ["of", "to", "from", "and", "or", "that", "if", "as", "in", "on", "same"];

    private static string TextOf(Exercise exercise) => string.Join('\n', exercise.Context.Concat(exercise.Passages).Select(
        passage => passage.BlockType is "solution" or "wrong" or "rubric" or "part"
            ? passage.Prose
            : $"{passage.Prose}\n{passage.Content}"));

    public static IEnumerable<string> WordsIn(Exercise exercise, string? primer = null) =>
        Word().Matches($"{exercise.Title} {TextOf(exercise)} {primer}").Select(word => word.Value);

    /// <summary>
    /// The relations that the prose introduces: as an atom, with their arity, or by a name alone in a code span, which
    /// is a proposition.
    /// </summary>
    public static IEnumerable<RelationSymbol> RelationsIn(Exercise exercise)
    {
        string prose = exercise.Prose;
        bool isTemporal = exercise.Language.Formalism.SpeaksOfStates;
        var atoms =
            Atom().Matches(prose).Select(atom => new RelationSymbol(NameIn(atom), atom.Groups["term"].Captures.Count));
        var indicators = Indicator().Matches(prose)
            .Select(found => new RelationSymbol(NameIn(found), found.Groups["arity"].Value[0] - '0'));
        var alone = CodeWord().Matches(prose).Select(word => word.Groups["name"].Value);
        if (exercise.Language.Formalism.SpeaksOfValuations)
        {
            return alone.Where(name => Kleene.Prop.VariableNames.IsName(name) && name is not ("T" or "F"))
                .Select(name => new RelationSymbol(Kleene.Prop.VariableNames.InData(name), 0));
        }

        return isTemporal
            ? alone.Where(Temporal.Notation.IsPlainProposition).Select(name => new RelationSymbol(name, 1))
                .Concat(indicators)
            : atoms.Concat(indicators)
                .Where(symbol => Logic.Notation.SymbolOf(symbol.Name) is null && symbol.Name != "query")
                .Where(symbol => !(exercise.Language.Formalism.SolvesGoals && symbol is ("list", 1))); // A type.

        static string NameIn(Match found) => Logic.Notation.InData(found.Groups["name"].Value);
    }

    /// <summary>
    /// All the actions that there are, if <c>inputs</c> or the statement lists them. Otherwise a model may have more.
    /// </summary>
    public static string[] AllActionsIn(Exercise exercise) =>
    [
        .. exercise.Inputs.Where(input => input.Arity == 2).Select(input => input.Name)
            .Union(ListOfActions().Match(exercise.Prose).Groups["name"].Captures.Select(name => name.Value)),
    ];

    /// <summary>
    /// The word for what a column holds. If the statement has <c>member(U,G)</c> and then "the user `U`", the first
    /// column of <c>member</c> holds a user.
    /// </summary>
    public static string? WordFor(Exercise exercise, RelationSymbol relation, int column)
    {
        string prose = exercise.Prose;
        var words =
            from atom in Atom().Matches(prose)
            where Logic.Notation.InData(atom.Groups["name"].Value) == relation.Name
            where atom.Groups["term"].Captures.Count == relation.Arity
            let variable = atom.Groups["term"].Captures[column].Value
            let sentence = prose[atom.Index..].Split([". ", ".\n"], 2, StringSplitOptions.None)[0]
            from noun in Noun().Matches(sentence)
            where noun.Groups["variable"].Value == variable && !Filler.Contains(noun.Groups["noun"].Value)
            select noun.Groups["noun"].Value;
        return words.FirstOrDefault();
    }

    [GeneratedRegex(@"\b(?:actions\s+are|only\s+action\s+is):?(?:[\s,]+(?:and\s+)?`(?<name>\w+)`)+")]
    private static partial Regex ListOfActions();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(?<name>\p{L}\w*)\((?<term>\w+)(?:, *(?<term>\w+))*\)")]
    private static partial Regex Atom();

    [GeneratedRegex(@"\b(?<name>\p{L}\w*)/(?<arity>[0-9])\b")]
    private static partial Regex Indicator();

    [GeneratedRegex(@"`(?<name>\p{L}\w*)`")]
    private static partial Regex CodeWord();

    [GeneratedRegex(
        @"\b(?:[Tt]he|an?)\s+(?:\p{Ll}+\s+)?(?<noun>\p{Ll}+)\s+`(?<variable>\w+)`"
        + @"|`(?<variable>\w+)`\s+is\s+an?\s+(?<noun>\p{Ll}+)(?=[,.]|\z)")]
    private static partial Regex Noun();
}
