using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Collects the rules for one formula. It names each predicate after what it means, notes that meaning in a comment,
/// and writes no definition twice.
/// </summary>
internal sealed class RuleWriter
{
    private const int MostRules = 100_000;
    private const int StepsPerRule = 100;
    private const int LongestName = 28;
    private const int LongestComment = 100;

    private static readonly string[] Infixes = ["_and_", "_or_", "_iff_"];

    private readonly Budget budget;
    private readonly FreshNames names;
    private readonly string answer;
    private readonly Dictionary<string, string> renamedInputs;
    private readonly Dictionary<ValueList<ModalRule>, string> predicateOf = [];
    private readonly List<Rule> rules = [];

    public RuleWriter(Formula formula, Budget budget)
    {
        this.budget = budget;
        string[] paths = formula.SpeaksOfPaths() ? [KripkeStructure.TransitionRelation] : [];
        string[] notUnaryInputs = [Structure.DomainPredicate, .. paths, .. formula.Actions()];
        names = new FreshNames([.. notUnaryInputs, .. formula.Propositions()]);
        answer = names.Next(DatalogProgram.Goal);
        renamedInputs = formula.Propositions().Intersect(notUnaryInputs).ToDictionary(name => name, names.Next);
    }

    /// <summary>The subformula in the user's text that the next rules come from.</summary>
    public SourceSpan Origin { get; set; }

    /// <summary>
    /// A proposition is the input of its name, unless that name is <c>domain</c> or a binary relation's. No structure
    /// makes such a proposition true, so it is read from a relation with a fresh name.
    /// </summary>
    public Condition Input(Proposition proposition) =>
        new(new(renamedInputs.GetValueOrDefault(proposition.Name, proposition.Name), IsPositive: true), proposition);

    /// <summary>
    /// Joins words into a new name. If that is long, or needs quotes, or would need brackets to be understood,
    /// the operator alone is numbered instead.
    /// </summary>
    public string Name(string operatorWord, params string[] words)
    {
        string name = string.Join('_', words);
        bool needsBrackets = words.Length > 1 && words.Any(word => Infixes.Any(word.Contains));
        bool isHandy = name.Length <= LongestName && !needsBrackets && FactPrinter.Name(name) == name;
        return names.Next(isHandy ? name : operatorWord);
    }

    /// <summary>The predicate that has these rules, which are given as a function of its name.</summary>
    public Condition Define(
        string operatorWord, string[] words, Formula meaning, Func<string, IEnumerable<ModalRule>> rulesFor)
    {
        // No body mentions the answer predicate, so in a key it can stand for the predicate being defined.
        ValueList<ModalRule> key = [.. rulesFor(answer)];
        if (!predicateOf.TryGetValue(key, out string? predicate))
        {
            predicateOf[key] = predicate = Name(operatorWord, words);
            Write(meaning, rulesFor(predicate));
        }

        return new Condition(new(predicate, IsPositive: true), meaning);
    }

    public void Write(Formula meaning, IEnumerable<ModalRule> definition) =>
        Write(FormulaPrinter.Excerpt(meaning, LongestComment), definition.Select(ToRule));

    public void Write(string comment, IEnumerable<Rule> definition)
    {
        foreach (var (index, rule) in definition.Index())
        {
            budget.Spend(StepsPerRule);
            rules.Add(rule with { Comment = index == 0 ? comment : null, Span = Origin });
        }

        if (rules.Count > MostRules)
        {
            throw TranslationErrors.ProgramTooLarge(MostRules);
        }
    }

    /// <summary>
    /// The program answers in <c>goal</c>. If the formula uses that name, it asks for another with <c>?-</c>.
    /// </summary>
    public DatalogProgram Finish(Condition whole)
    {
        var notes = renamedInputs
            .Select(pair => $"; the proposition {Quoted(pair.Key)} is read from {Quoted(pair.Value)}");
        string comment = FormulaPrinter.Excerpt(whole.Meaning, LongestComment) + string.Concat(notes);
        Write(comment, [ToRule(new ModalRule(answer, [whole.Literal], null))]);
        var question = answer == DatalogProgram.Goal ? null : Atom.Of(answer, "X");
        return new DatalogProgram([.. rules]) { Question = question };

        static string Quoted(string name) => FactPrinter.Quote(name, '\'');
    }

    public static Rule ToRule(ModalRule rule)
    {
        Literal[] step = rule.Step switch
        {
            (true, var action, [var there]) =>
                [new Universal([new Variable("Y")], Atom.Of(action, "X", "Y"), Atom.Of(there.Predicate, "Y"))],
            (_, var action, var there) => [Atom.Of(action, "X", "Y"), .. there.Select(literal => On("Y", literal))],
            null => [],
        };
        return new Rule(Atom.Of(rule.Head, "X"), [.. rule.Here.Select(literal => On("X", literal)), .. step]);

        static Literal On(string variable, ModalLiteral literal) =>
            literal.IsPositive
                ? Atom.Of(literal.Predicate, variable)
                : new Negation(Atom.Of(literal.Predicate, variable));
    }
}
