namespace Kleene.Datalog.Explaining;

/// <summary>
/// An operation that has no value on these elements; or, without a right one, a summand that spoils its sum.
/// </summary>
internal sealed record Fault(Term Site, int Left, int? Right)
{
    public string Instance(ModelReader model) => (Site, Right) is (Operation operation, { } right)
        ? DatalogPrinter.Print(
            operation with { Left = Name(Left, model), Right = Name(right, model) }, model.Universe.Dialect)
        : "this sum";

    public string Cause(ModelReader model)
    {
        Operator? @operator = Right is null ? null : (Site as Operation)?.Operator;
        return (model.Universe.IntegerOf(Left), model.Universe.IntegerOf(Right ?? Left), @operator) switch
        {
            _ when Site is Operation { Kind: ValueKind.Float } => "the result is no number of its type",
            (_, _, Operator.Matches) => "that is no regular expression, or one with a back reference or a \\x escape",
            (_, _, Operator.ToNumber or Operator.ToFloat) => $"{model.Print(Left)} is not a number of 32 bits",
            (_, not null, Operator.Skip or Operator.Take) => "it cuts a character of several bytes in two",
            (null, _, _) => $"{model.Print(Left)} is not an integer",
            (_, null, _) => $"{model.Print(Right ?? Left)} is not an integer",
            (_, 0, Operator.Divide or Operator.Remainder or Operator.Modulo) or (0, < 0, Operator.Power) =>
                "it divides by zero",
            (_, < 0, Operator.Power) => "it is a fraction",
            _ => "it needs more than 64 bits",
        };
    }

    private static Constant Name(int element, ModelReader model) => new(model.Universe.NameOf(element));
}
