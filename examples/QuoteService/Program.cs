QuoteService.Service.Build(args).Run();
