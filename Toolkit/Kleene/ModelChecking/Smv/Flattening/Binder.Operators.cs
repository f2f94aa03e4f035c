using System.Diagnostics;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

// The signatures of NuSMV's operators and functions, and the few kinds of term that they come down to.
internal sealed partial class Binder
{
    private static readonly ConstantTerm Zero = new(0);

    /// <summary>Finds the likes of <c>floor = 4</c> for a floor in 1..3, in a condition that has no errors.</summary>
    public void WarnOfValuesOutsideTypes(Expression condition, ModuleInstance scope)
    {
        switch (condition.WithoutParentheses)
        {
            case Operation("=" or "!=", [var left, var right]) when BindProcessTest(left, right, scope) is null:
                Compare(left, right);
                Compare(right, left);
                break;
            case Operation(_, var operands):
                foreach (var operand in operands)
                {
                    WarnOfValuesOutsideTypes(operand, scope);
                }

                break;
        }

        void Compare(Expression name, Expression value)
        {
            if (BindValue(name, scope)?.Term is VariableTerm { Variable: var variable }
                && BindValue(value, scope)?.Term is ConstantTerm constant
                && !variable.Domain.Contains(constant.Value))
            {
                diagnostics.NeverEqual(value, variable);
            }
        }
    }

    private Meaning? BindOperation(Operation operation, ModuleInstance scope)
    {
        var operands = operation.Operands;
        return operation.Operator switch
        {
            "!" => Logic(x => terms.Not(x[0])),
            "&" => Logic(x => TermFactory.And(x)),
            "|" => Logic(x => TermFactory.Or(x)),
            "->" => Logic(x => TermFactory.Or(terms.Not(x[0]), x[1])),
            "<->" or "xnor" => Logic(x => terms.Iff(x[0], x[1])),
            "xor" => Logic(x => terms.Not(terms.Iff(x[0], x[1]))),
            "<" => Order(x => terms.Less(x[0], x[1])),
            ">" => Order(x => terms.Less(x[1], x[0])),
            "<=" => Order(x => terms.Not(terms.Less(x[1], x[0]))),
            ">=" => Order(x => terms.Not(terms.Less(x[0], x[1]))),
            "+" => Calculate(Arithmetic.Add),
            "-" => Calculate(Arithmetic.Subtract),
            "*" => Calculate(Arithmetic.Multiply),
            "/" => Calculate(Arithmetic.Divide),
            "mod" => Calculate(Arithmetic.Remainder),
            "=" => BindEquality(operands[0], operands[1], scope),
            "!=" => BindEquality(operands[0], operands[1], scope) is { } equal
                ? equal with { Term = terms.Not(equal.Term) }
                : null,
            "in" => BindMembership(operands[0], operands[1], scope),
            "union" => BindUnion(operands, scope),
            ".." => BindRange(operands[0], operands[1], scope) is { } range
                ? new Value(new RangeTerm(range), Sort.Integer)
                : null,
            "?" => BindCase([operands[0], new BooleanLiteral(true)], [operands[1], operands[2]], operation.Span, scope),
            _ => throw new UnreachableException(),
        };

        Value? Logic(Func<Term[], Term> build) => Apply(operands, scope, Sort.Boolean, Sort.Boolean, build);

        Value? Order(Func<Term[], Term> build) => Apply(operands, scope, Sort.Integer, Sort.Boolean, build);

        // A sign before one operand is the operator with 0 on its left.
        Value? Calculate(Arithmetic arithmetic) => Apply(operands, scope, Sort.Integer, Sort.Integer,
            x => terms.Calculate(arithmetic, x.Length == 1 ? Zero : x[0], x[^1], operation.Span));
    }

    private Meaning? BindApplication(Application application, ModuleInstance scope)
    {
        var (arguments, span) = (application.Arguments, application.Span);
        return application.Function switch
        {
            "next" => BindNext(arguments[0], scope),
            "count" => Apply(arguments, scope, Sort.Boolean, Sort.Integer, x => terms.Sum(x, span)),
            "min" => OnIntegers(x => terms.Calculate(Arithmetic.Minimum, x[0], x[1], span)),
            "max" => OnIntegers(x => terms.Calculate(Arithmetic.Maximum, x[0], x[1], span)),
            "abs" => OnIntegers(x => Absolute(terms.Share(x[0]))),
            _ => BindConversion(arguments[0], application.Function == "bool" ? Sort.Boolean : Sort.Integer, scope),
        };

        Value? OnIntegers(Func<Term[], Term> build) => Apply(arguments, scope, Sort.Integer, Sort.Integer, build);

        Term Absolute(Term x) =>
            terms.Calculate(Arithmetic.Maximum, x, terms.Calculate(Arithmetic.Subtract, Zero, x, span), span);
    }

    private Value? Apply(
        IEnumerable<Expression> operands, ModuleInstance scope, Sort takes, Sort gives, Func<Term[], Term> build) =>
        All(operands.Select(operand => BindSingle(operand, scope, takes))) is { } bound
            ? new Value(build(bound), gives)
            : null;

    private Meaning? BindConversion(Expression operand, Sort wanted, ModuleInstance scope) =>
        BindSingle(operand, scope) switch
        {
            null => null,
            { Sort: Sort.Symbolic or Sort.Mixed } value =>
                Refuse(() => diagnostics.WrongSort(operand, Sort.Integer, value.Sort)),
            { Sort: Sort.Integer } value when wanted == Sort.Boolean =>
                new Value(terms.Not(terms.Equal(value.Term, Zero)), wanted),
            var value => new Value(value.Term, wanted),
        };

    private Meaning? BindNext(Expression operand, ModuleInstance scope)
    {
        var meaning = Bind(operand, scope);
        if (meaning is not (Value or ArrayValue))
        {
            return meaning is null ? null : Refuse(() => diagnostics.NotAValue(operand, meaning));
        }

        bool isAllowed = true;
        var shifted = Map(meaning, value =>
        {
            isAllowed = isAllowed && StaysWithin(value.Term, Uses.None, "next(…)", operand.Span);
            return value with { Term = terms.Shift(value.Term) };
        });
        return isAllowed ? shifted : null;
    }

    private Value? BindEquality(Expression left, Expression right, ModuleInstance scope)
    {
        if (BindProcessTest(left, right, scope) is { } running)
        {
            return running;
        }

        if ((BindSingle(left, scope), BindSingle(right, scope)) is not ({ } one, { } other)
            || !AreComparable(left, one.Sort, right, other.Sort))
        {
            return null;
        }

        var term = one.Sort == Sort.Boolean ? terms.Iff(one.Term, other.Term) : terms.Equal(one.Term, other.Term);
        return new Value(term, Sort.Boolean);
    }

    /// <summary>
    /// NuSMV's <c>_process_selector_ = p</c> says the same as <c>p.running</c>. Null for other equations.
    /// </summary>
    private Value? BindProcessTest(Expression left, Expression right, ModuleInstance scope)
    {
        if (left is not Identifier { Name: "_process_selector_" } selector || scope.Symbols.ContainsKey(selector.Name))
        {
            return null;
        }

        var running = new Identifier("running") { Span = right.Span };
        Expression test = right is Identifier { Name: "main" } && scope.Path == ""
            ? running
            : new MemberAccess(right, running) { Span = right.Span };
        return BindValue(test, scope);
    }

    private Value? BindMembership(Expression left, Expression right, ModuleInstance scope) =>
        (BindValue(left, scope), BindValue(right, scope)) is ({ } subset, { } set)
        && AreComparable(left, subset.Sort, right, set.Sort)
            ? new Value(terms.Subset(subset.Term, set.Term), Sort.Boolean)
            : null;

    private bool AreComparable(Expression left, Sort one, Expression right, Sort other)
    {
        if (one.Holds(other) || other.Holds(one))
        {
            return true;
        }

        if (left is IntegerLiteral)
        {
            diagnostics.WrongSort(left, other, one);
        }
        else
        {
            diagnostics.WrongSort(right, one, other);
        }

        return false;
    }
}
