namespace Kleene.Datalog;

/// <summary>The operations on integers; then those on text; then the ranges.</summary>
public enum Operator
{
    /// <summary><c>+</c></summary>
    Add,

    /// <summary><c>-</c></summary>
    Subtract,

    /// <summary><c>*</c></summary>
    Multiply,

    /// <summary>Rounds towards zero.</summary>
    Divide,

    /// <summary>Has the sign of the dividend: Soufflé's <c>%</c> and Prolog's <c>rem</c>.</summary>
    Remainder,

    /// <summary>Has the sign of the divisor: Prolog's <c>mod</c>.</summary>
    Modulo,

    /// <summary><c>^</c></summary>
    Power,

    /// <summary><c>min(X,Y)</c></summary>
    Minimum,

    /// <summary><c>max(X,Y)</c></summary>
    Maximum,

    /// <summary><c>band</c></summary>
    BitAnd,

    /// <summary><c>bor</c></summary>
    BitOr,

    /// <summary><c>bxor</c>; and <c>bnot x</c> is <c>x bxor -1</c>.</summary>
    BitXor,

    /// <summary><c>bshl</c>. A shift is by the lowest five bits of its right operand.</summary>
    ShiftLeft,

    /// <summary><c>bshr</c>, which keeps the sign.</summary>
    ShiftRight,

    /// <summary><c>bshru</c>, which shifts zeros in.</summary>
    ShiftRightUnsigned,

    /// <summary><c>land</c>, which gives 0 or 1.</summary>
    LogicalAnd,

    /// <summary><c>lor</c></summary>
    LogicalOr,

    /// <summary><c>lxor</c>; and <c>lnot x</c> is <c>x lxor 1</c>.</summary>
    LogicalXor,

    /// <summary>Clingo's <c>|X|</c>.</summary>
    Absolute,

    /// <summary><c>cat(s,t)</c></summary>
    Concatenate,

    /// <summary><c>strlen(s)</c>, in bytes of UTF-8.</summary>
    Length,

    /// <summary>The text without its first bytes: <c>substr(s,i,n)</c> takes n after skipping i.</summary>
    Skip,

    /// <summary>The first bytes of a text; all, for a negative number.</summary>
    Take,

    /// <summary>1 if the left text is a part of the right one, and otherwise 0.</summary>
    Contains,

    /// <summary>1 if the left text is a pattern for the whole right one, and otherwise 0.</summary>
    Matches,

    /// <summary><c>to_number(x)</c></summary>
    ToNumber,

    /// <summary><c>to_string(x)</c></summary>
    ToText,

    /// <summary><c>to_float(x)</c></summary>
    ToFloat,

    /// <summary>Clingo's <c>A..B</c>: each integer from A up to B.</summary>
    Interval,

    /// <summary>Soufflé's <c>range(a,b)</c>: each integer from a towards b, without b.</summary>
    Range,

    /// <summary>Soufflé's <c>range(a,b,s)</c>: a <see cref="Range"/> on the left, and its step on the right.</summary>
    Step,
}
