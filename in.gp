print(elltors(ellinit([0,1])))
