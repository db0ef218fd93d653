QuoteService.QuoteEndpoint.Build(args).Run();
