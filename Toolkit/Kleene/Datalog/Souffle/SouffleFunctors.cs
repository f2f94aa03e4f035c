using Kleene.Core;

namespace Kleene.Datalog.Souffle;

/// <summary>How Soufflé's functors are called, and their types.</summary>
internal static class SouffleFunctors
{
    private static readonly Dictionary<string, string> Forms = new()
    {
        ["cat"] = "cat(s, t)",
        ["strlen"] = "strlen(s)",
        ["substr"] = "substr(s, start, length)",
        ["to_number"] = "to_number(x)",
        ["to_string"] = "to_string(x)",
        ["to_float"] = "to_float(x)",
        ["range"] = "range(from, to) or range(from, to, step)",
        ["contains"] = "contains(part, whole)",
        ["match"] = "match(pattern, s)",
    };

    /// <summary>Whether a name before a parenthesis begins a term, and so no atom.</summary>
    public static bool BeginsTerm(Token name) => name.Kind == TokenKind.Name && name.Text is not ("contains" or "match")
        && (Forms.ContainsKey(name.Text) || name.Text is "bnot" or "lnot" || Notation.AggregatorOf(name) is not null);

    public static Operation? Call(string name, ValueList<Term> arguments, SourceSpan span, DiagnosticBag diagnostics)
    {
        var call = (name, arguments) switch
        {
            ("strlen", [var text]) => Operation.Unary(Operator.Length, text),
            ("to_number", [var value]) => Operation.Unary(Operator.ToNumber, value),
            ("to_string", [var value]) => Operation.Unary(Operator.ToText, value),
            ("to_float", [var value]) => Operation.Unary(Operator.ToFloat, value),
            ("contains", [var part, var whole]) => new(Operator.Contains, part, whole),
            ("match", [var pattern, var text]) => new(Operator.Matches, pattern, text),
            ("range", [var from, var to]) => new(Operator.Range, from, to),
            ("range", [var from, var to, var step]) => new(Operator.Step, Inner(Operator.Range, from, to), step),
            ("substr", [var text, var start, var size]) => new(Operator.Take, Inner(Operator.Skip, text, start), size),
            _ => null,
        };
        if (call is null)
        {
            diagnostics.WrongFunctorArguments(span, name, Forms[name]);
        }

        return call is null ? null : call with { Span = span };

        Operation Inner(Operator meaning, Term left, Term right) => new(meaning, left, right) { Span = span };
    }

    /// <summary>
    /// The kinds of the operands and of the result. A conversion takes any kind on the left. An operator without a
    /// signature takes two values of one kind, and gives that kind.
    /// </summary>
    public static (ValueKind? Left, ValueKind Right, ValueKind Result)? SignatureOf(Operator meaning) => meaning switch
    {
        Operator.Add or Operator.Subtract or Operator.Multiply or Operator.Divide or Operator.Power
            or Operator.Minimum or Operator.Maximum => null,
        Operator.Concatenate => (ValueKind.Symbol, ValueKind.Symbol, ValueKind.Symbol),
        Operator.Length => (ValueKind.Symbol, ValueKind.Number, ValueKind.Number),
        Operator.Skip or Operator.Take => (ValueKind.Symbol, ValueKind.Number, ValueKind.Symbol),
        Operator.Contains or Operator.Matches => (ValueKind.Symbol, ValueKind.Symbol, ValueKind.Number),
        Operator.ToNumber => (null, ValueKind.Number, ValueKind.Number),
        Operator.ToText => (null, ValueKind.Number, ValueKind.Symbol),
        Operator.ToFloat => (null, ValueKind.Number, ValueKind.Float),
        _ => (ValueKind.Number, ValueKind.Number, ValueKind.Number),
    };

    /// <summary>Whether an operator without a signature also applies to symbols.</summary>
    public static bool TakesSymbols(Operator meaning) =>
        meaning is Operator.Add or Operator.Minimum or Operator.Maximum;
}
