using CsCheck;
using Kleene.Checking.Rll;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Tests.Rll;

internal static class Sample
{
    public static Budget Budget() => new(Limits.Default);

    public static RllQuery Read(string program, string goal = null, string language = "prl") =>
        (RllQuery)Language.Named(language).Parse(program, goal);

    public static Evaluation Run(string goal, string program = "") => Read(program, goal).Apply([], Budget());

    public static string Print(Value value) => ListPrinter.Print(value, Limits.Default);

    public static IEnumerable<ListCall> Generated(int count, ulong seed) =>
        ListProgramSpace.Any.Sample(new PCG(1, seed), count);

    public static Diagnostic AssertReports(string marked, string code, string language = "rll") =>
        Marked.AssertReports(marked, code, (source, diagnostics) =>
            Language.Named(language).Read(source, new ReadOptions(Limits.Default), diagnostics));
}
