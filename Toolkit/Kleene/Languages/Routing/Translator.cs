using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// Translates a query into another language. The result has the same answers on every structure; between CTL and a
/// language without infinite paths, on every structure in which each state has a successor.
/// </summary>
public static class Translator
{
    /// <summary>Translates by as few steps as possible. A query that is in the target already stays as it is.</summary>
    /// <exception cref="InputException">There is no route; the diagnostic points at what is in the way.</exception>
    /// <exception cref="LimitReachedException">The result would be too large.</exception>
    public static Query To(Query query, Language target, Limits? limits = null) =>
        DeepStack.Run(() => InputException.Require(bag =>
            To(query, target, new Budget(limits ?? Limits.Default), bag)));

    /// <summary>Applies one translation by its name, such as <c>ctl-to-ctlog</c>.</summary>
    /// <exception cref="InputException">There is none of that name, or it does not apply to the query.</exception>
    /// <exception cref="LimitReachedException">The result would be too large.</exception>
    public static Query By(Query query, string arrowName, Limits? limits = null) =>
        Translation.Named(arrowName).Apply(query, new Budget(limits ?? Limits.Default));

    internal static Query? To(Query query, Language target, Budget budget, DiagnosticBag diagnostics)
    {
        var meant = query.Formalism.Meant(target);
        return meant.MembershipOf(query) is { Holds: true } || query.CheckPortable(diagnostics)
            ? new RouteSearch(query, meant, budget).Run(diagnostics)?.SpeltAs(meant)
            : null;
    }

    internal static Query? By(Query query, string arrowName, Budget budget, DiagnosticBag diagnostics) =>
        Translation.Named(arrowName, diagnostics)?.Apply(query, budget, diagnostics);

    /// <summary>Reports a query outside the language that a named step starts from.</summary>
    internal static bool CheckSource(string step, Language from, Query query, DiagnosticBag diagnostics)
    {
        switch (from.MembershipOf(query))
        {
            case null:
                diagnostics.WrongFormalism(step, from, query);
                return false;
            case { Obstacle: { } obstacle }:
                diagnostics.OutsideSource(from, $"'{step}'", obstacle);
                return false;
            default:
                return query.CheckPortable(diagnostics);
        }
    }
}
