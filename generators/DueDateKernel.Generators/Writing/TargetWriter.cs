namespace DueDateKernel.Generators.Writing;

/// <summary>Writes the file for a model.</summary>
internal static class TargetWriter
{
    public static string Write(Target target)
    {
        CodeWriter code = new(target.Host);
        switch (target)
        {
            case DeclarationTarget { Declaration: var declaration }:
                new SolveWriter(code, declaration, target.Host.AllowsUnsafe).Write();
                ResultWriter.WriteVerify(code, declaration);
                ResultWriter.WriteResult(code, declaration);
                StackWriter.WriteBuffers(code, declaration);
                break;
            case DispatchTarget { Dispatch: var dispatch }:
                new DispatchWriter(code, dispatch).Write();
                break;
            case PlaceholderTarget { Number: var number }:
                code.Doc("summary", "Stands in until the declaration is mended.").TypeParameterDoc(number)
                    .Line($"public readonly struct Result{number.TypeParameters};");
                break;
        }

        return code.Finish();
    }
}
