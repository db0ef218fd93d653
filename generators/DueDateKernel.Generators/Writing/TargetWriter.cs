namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the file for a model.</summary>
internal static class TargetWriter
{
    public static string Write(Target target)
    {
        CodeWriter code = new(target.Host);
        WarmUpWriter? WarmUpIn(NumberSpec number) => target.Host.HasOwnWarmUp ? null : new(code, number);

        switch (target)
        {
            case DeclarationTarget { Declaration: var declaration }:
                SolveWriter solves = new(code, declaration, target.Host.AllowsUnsafe);
                solves.Write();
                VerifyWriter.Write(code, declaration);
                WarmUpIn(declaration.Number)?.Write(declaration);
                solves.WriteStraightLines();
                ResultWriter.Write(code, declaration);
                StackWriter.WriteBuffers(code, declaration);
                break;
            case DispatchTarget { Dispatch: var dispatch }:
                new DispatchWriter(code, dispatch).Write();
                WarmUpIn(dispatch.Number)?.Write(dispatch);
                break;
            case PlaceholderTarget { Number: var number }:
                code.Doc("summary", "Stands in until the declaration is mended.").TypeParameterDoc(number)
                    .Line($"public readonly struct Result{number.TypeParameters};");
                break;
        }

        return code.Finish();
    }
}
