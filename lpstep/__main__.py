from lpstep._cli.main import main

main()
